#include "experiments/run/runner.hpp"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "core/version.hpp"
#include "experiments/advance.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/folder_lock.hpp"
#include "experiments/run/earlier_rows.hpp"
#include "experiments/run/false_claims.hpp"
#include "experiments/run/local.hpp"
#include "experiments/run/model_exports.hpp"
#include "experiments/run/plan.hpp"
#include "experiments/run/processor_share.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/slurm.hpp"
#include "experiments/run/solvers/programs.hpp"
#include "experiments/run/solvers/solver.hpp"
#include "experiments/run/status.hpp"
#include "experiments/run/task.hpp"
#include "experiments/sha256.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/error.hpp"
#include "models/formats/model_formats.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// By the solvers' names.
using Fingerprints = std::map<std::string, std::string>;

void require_intact(const std::string& corpus, const std::vector<CorpusInstance>& manifest) {
  for (const CorpusInstance& instance : manifest) {
    const std::string path = corpus + '/' + instance.file;
    if (sha256_of_file(path) != instance.sha256) {
      throw InputError("missing or damaged", "see 'mfasp corpus check'").at(path);
    }
  }
}

fs::path task_folder(const RunPlan& plan) { return fs::absolute(plan.results) / "tasks"; }

Task task_of(const RunPlan& plan, const CorpusInstance& instance, const Solver& solver,
             std::uint64_t repeat, const Fingerprints& fingerprints) {
  const fs::path corpus = fs::absolute(plan.corpus);
  Task task{.solver = solver,
            .instance = instance,
            .directory = fs::current_path(),
            .graph = fs::weakly_canonical(corpus / instance.file),
            .time_limit = Decimal(plan.time_limit, time_places).value(),
            .memory_limit = plan.memory_limit,
            .tolerance = plan.tolerance};
  if (!instance.record.empty()) task.record = fs::weakly_canonical(corpus / instance.record);
  if (repeat > 1 || solver.mentions("{seed}")) task.repeat = repeat;

  if (solver.reads_model()) {
    const ModelFormat format = format_for(plan.model, solver.format);
    const std::string file_name = model_file_name(instance.stem(), plan.model, format);
    task.model = plan.model;
    task.model_file = fs::absolute(plan.results) / "models" / file_name;
    task.max_edges = plan.max_edges;
  }

  task.key = task_key(task, fingerprints.at(solver.name));
  return task;
}

struct PlannedTasks {
  /// One for each task, as before it has run.
  std::vector<RunResult> results;
  /// The stems of the tasks that are still to run.
  std::vector<std::string> pending;
  std::size_t reused = 0;
};

/// Unless the task has a final result, writes its file and the model that it needs.
void add_task(const RunPlan& plan, const Task& task, ModelExports& exports, PlannedTasks& planned) {
  const std::string stem = task_folder(plan) / task.key;
  planned.results.push_back(result_before_running(task));
  if (has_final_result(stem)) {
    ++planned.reused;
    return;
  }

  fs::remove(result_path(stem));
  if (plan.stop.requested()) return;
  if (const std::optional<InputError> obstacle = exports.provide_for(task)) {
    write_result(stem, {.status = RunStatus::refused, .detail = obstacle->what()});
  } else {
    write_task(stem, task);
    planned.pending.push_back(stem);
  }
}

PlannedTasks write_tasks(const RunPlan& plan, const std::vector<CorpusInstance>& manifest) {
  Fingerprints fingerprints;
  for (const Solver& solver : plan.solvers) fingerprints[solver.name] = fingerprint(solver);

  make_directory(task_folder(plan));
  PlannedTasks planned;
  ModelExports exports;
  for (const CorpusInstance& instance : manifest) {
    for (const Solver& solver : plan.solvers) {
      for (std::uint64_t repeat = 1; repeat <= plan.repeats; ++repeat) {
        add_task(plan, task_of(plan, instance, solver, repeat, fingerprints), exports, planned);
      }
    }
  }
  return planned;
}

/// By the solvers' names, for those that print none.
using Versions = std::map<std::string, std::string>;

Versions default_versions(const RunPlan& plan) {
  Versions versions;
  for (const Solver& solver : plan.solvers) {
    versions[solver.name] =
        solver.built_in ? concat("mfasp ", program_version()) : program_checksum(solver);
  }
  return versions;
}

/// A run whose solver printed no version gets the one that it printed in another run, if any.
void fill_in_versions(Versions versions, std::vector<RunResult>& results) {
  for (const RunResult& result : results) {
    if (!result.solver_version.empty()) versions[result.solver] = result.solver_version;
  }

  for (RunResult& result : results) {
    if (result.solver_version.empty()) result.solver_version = versions[result.solver];
  }
}

std::string table_path(const RunPlan& plan) {
  return concat(plan.results, '/', results_table_name);
}

/// Writes results.csv with the planned rows, as their result files have them by now, and then the
/// `kept` ones. Returns the planned rows.
std::vector<RunResult> write_table(const RunPlan& plan, std::vector<RunResult> planned,
                                   const std::vector<RunResult>& kept, const Versions& versions) {
  const fs::path folder = task_folder(plan);
  for (RunResult& result : planned) {
    result = read_result(folder / result.task, result).value_or(result);
  }
  fill_in_versions(versions, planned);

  std::vector<RunResult> rows = std::move(planned);
  rows.insert(rows.end(), kept.begin(), kept.end());
  mark_false_claims(rows);
  write_results_table(table_path(plan), rows);

  rows.resize(rows.size() - kept.size());
  return rows;
}

}  // namespace

RunSummary run_corpus(const RunPlan& plan, const Advance& advance) {
  const std::vector<CorpusInstance> manifest = read_manifest(plan.corpus);
  require_intact(plan.corpus, manifest);
  const FolderLock lock(plan.results);

  const Versions versions = default_versions(plan);
  const PlannedTasks planned = write_tasks(plan, manifest);
  const EarlierRows earlier = earlier_rows(table_path(plan), planned.results);
  write_table(plan, planned.results, earlier.kept, versions);
  RunSummary summary{.table = table_path(plan),
                     .runs = planned.results.size(),
                     .reused = planned.reused,
                     .warnings = earlier.notices};

  const Advance overall = [&](std::size_t finished, std::size_t pending) {
    advance(summary.runs - pending + finished, summary.runs);
  };
  overall(0, planned.pending.size());
  if (plan.slurm) {
    for (const std::string& warning : run_on_slurm(plan, *plan.slurm, planned.pending, overall)) {
      summary.warnings.push_back(warning);
    }
  } else {
    run_locally(plan, planned.pending, overall);
  }

  const std::vector<RunResult> results = write_table(plan, planned.results, earlier.kept, versions);
  for (const RunResult& result : results) {
    ++summary.statuses[name_of(result.status)];
    if (!is_final(result.status)) summary.complete = false;
  }
  if (const auto warning = processor_warning(results)) summary.warnings.push_back(*warning);
  return summary;
}

}  // namespace mfasp
