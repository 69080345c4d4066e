#include "experiments/run/runner.hpp"

#include <cstddef>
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
#include "experiments/run/false_claims.hpp"
#include "experiments/run/local.hpp"
#include "experiments/run/model_exports.hpp"
#include "experiments/run/plan.hpp"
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

/// A time limit is kept to the millisecond.
constexpr int time_limit_places = 3;
/// How much of a fingerprint stands in for a version.
constexpr std::size_t version_digits = 12;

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
             const Fingerprints& fingerprints) {
  const fs::path corpus = fs::absolute(plan.corpus);
  Task task{.solver = solver,
            .instance = instance,
            .directory = fs::current_path(),
            .graph = fs::weakly_canonical(corpus / instance.file),
            .time_limit = Decimal(plan.time_limit, time_limit_places).value(),
            .memory_limit = plan.memory_limit,
            .tolerance = plan.tolerance};
  if (!instance.record.empty()) task.record = fs::weakly_canonical(corpus / instance.record);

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

/// Writes the files of the tasks that have no final result, and the models that these need.
PlannedTasks write_tasks(const RunPlan& plan, const std::vector<CorpusInstance>& manifest,
                         const Fingerprints& fingerprints) {
  make_directory(task_folder(plan));
  PlannedTasks planned;
  ModelExports exports;
  for (const CorpusInstance& instance : manifest) {
    for (const Solver& solver : plan.solvers) {
      const Task task = task_of(plan, instance, solver, fingerprints);
      const std::string stem = task_folder(plan) / task.key;
      planned.results.push_back(result_before_running(task));
      if (has_final_result(stem)) {
        ++planned.reused;
        continue;
      }

      fs::remove(result_path(stem));
      if (plan.stop.requested()) continue;
      if (const std::optional<InputError> obstacle = exports.provide_for(task)) {
        write_result(stem, {.status = RunStatus::refused, .detail = obstacle->what()});
      } else {
        write_task(stem, task);
        planned.pending.push_back(stem);
      }
    }
  }
  return planned;
}

/// A run whose solver printed no version gets the one that it printed in another run. Failing that,
/// it gets our own version or the solver's fingerprint.
void fill_in_versions(const RunPlan& plan, const Fingerprints& fingerprints,
                      std::vector<RunResult>& results) {
  std::map<std::string, std::string> versions;
  for (const Solver& solver : plan.solvers) {
    const std::string checksum = fingerprints.at(solver.name).substr(0, version_digits);
    versions[solver.name] =
        solver.built_in ? concat("mfasp ", program_version()) : "sha256:" + checksum;
  }
  for (const RunResult& result : results) {
    if (!result.solver_version.empty()) versions[result.solver] = result.solver_version;
  }

  for (RunResult& result : results) {
    if (result.solver_version.empty()) result.solver_version = versions[result.solver];
  }
}

}  // namespace

RunSummary run_corpus(const RunPlan& plan, const Advance& advance) {
  const std::vector<CorpusInstance> manifest = read_manifest(plan.corpus);
  require_intact(plan.corpus, manifest);
  const FolderLock lock(plan.results);

  Fingerprints fingerprints;
  for (const Solver& solver : plan.solvers) fingerprints[solver.name] = fingerprint(solver);
  PlannedTasks planned = write_tasks(plan, manifest, fingerprints);
  RunSummary summary{.table = concat(plan.results, '/', results_table_name),
                     .runs = planned.results.size(),
                     .reused = planned.reused};

  const Advance overall = [&](std::size_t finished, std::size_t pending) {
    advance(summary.runs - pending + finished, summary.runs);
  };
  overall(0, planned.pending.size());
  if (plan.slurm) {
    summary.warnings = run_on_slurm(plan, *plan.slurm, planned.pending, overall);
  } else {
    run_locally(plan, planned.pending, overall);
  }

  std::vector<RunResult> results = std::move(planned.results);
  for (RunResult& result : results) {
    result = read_result(task_folder(plan) / result.task, result).value_or(result);
  }
  fill_in_versions(plan, fingerprints, results);
  mark_false_claims(results);
  write_results_table(summary.table, results);

  for (const RunResult& result : results) {
    ++summary.statuses[name_of(result.status)];
    if (!is_final(result.status)) summary.complete = false;
  }
  return summary;
}

}  // namespace mfasp
