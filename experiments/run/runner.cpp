#include "experiments/run/runner.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "core/linux/process.hpp"
#include "core/parallel.hpp"
#include "core/require.hpp"
#include "core/version.hpp"
#include "experiments/corpus/corpus.hpp"

namespace mfasp {
namespace {

Row task_of(const RunPlan& plan, const Row& instance, const Solver& solver) {
  const auto in_corpus = [&](const std::string& file) {
    return file.empty() ? "" : fs::weakly_canonical(fs::absolute(plan.corpus) / file).string();
  };
  Row task{{{"solver", solver.name},
            {"command", solver.command},
            {"built_in", solver.built_in ? "true" : "false"},
            {"directory", fs::current_path()},
            {"graph", in_corpus(instance["file"])},
            {"record", in_corpus(instance["record"])},
            {"time_limit", to_decimal(parse_fraction(fixed(plan.time_limit, 3)))},
            {"memory_limit", std::to_string(plan.memory_limit)},
            {"tolerance", plan.tolerance},
            {"version", std::to_string(results_version)}}};
  if (!solver.format.empty()) {
    task.set("model", plan.model);
    task.set("model_format", solver.format);
    if (plan.max_edges) task.set("max_edges", std::to_string(*plan.max_edges));
  }
  for (const char* column : {"file", "family", "parameters", "seed", "sha256", "vertices", "edges"})
    task.set(column, instance[column]);
  for (const char* column : {"optimum", "lower_bound", "upper_bound", "source_optimum"}) {
    (void)instance.number(column);
    task.set(column, instance[column]);
  }
  return task;
}

/// Hashes all that a result depends on, but not where the folders are.
std::string key_of(Row task, const std::string& solver_fingerprint) {
  for (const char* column : {"directory", "graph", "record", "parameters", "seed"})
    task.values.erase(column);
  std::string all = solver_fingerprint;
  for (const auto& [column, value] : task.values) all += concat('\n', column, '=', value);
  return sha256(all).substr(0, 16);
}

void run_here(const RunPlan& plan, const std::vector<std::string>& stems, const Advance& advance) {
  std::atomic<std::size_t> finished = 0;
  parallel_for(stems.size(), std::max(plan.jobs, 1U), [&](std::size_t at) {
    if (plan.stop.requested()) return;
    // If we are killed, SIGTERM tells the task to end its solver.
    const pid_t task =
        start_program({plan.program, "run-task", stems[at]}, {.error = STDERR_FILENO}, SIGTERM);
    while (waitpid(task, nullptr, WNOHANG) == 0) {
      if (plan.stop.requested()) kill(task, SIGTERM);
      usleep(3000);
    }
    advance(++finished, stems.size());
  });
}

/// Writes each model that a task needs, once. A task whose instance has none gets its result here.
class Exports {
 public:
  explicit Exports(const RunPlan& plan) : folder_(fs::absolute(plan.results) / "models") {}

  /// Returns whether the task can run.
  bool prepare(Row& task, const std::string& stem) {
    if (task["model"].empty()) return true;
    const ModelFormat format = format_for(task["model"], task["model_format"]);
    task.set("model_file", folder_ + '/' + model_file_name(task["file"], task["model"], format));
    if (written_.contains(task["model_file"])) return true;
    try {
      if (graph_ != task["graph"])
        model_ = instance_model(task["model"], task["graph"], task["record"],
                                parse_unsigned(task["max_edges"]));
      graph_ = task["graph"];
    } catch (const InputError& error) {
      write_row(result_path(stem),
                {{{"status", "refused"},
                  {"detail", concat("no ", task["model"], " model: ", error.what())},
                  {"version", std::to_string(results_version)}}});
      return false;
    }
    make_directory(folder_);
    format.save(task["model_file"], model_);
    written_.insert(task["model_file"]);
    return true;
  }

 private:
  std::string folder_;
  std::set<std::string> written_;
  /// The tasks of one instance come together.
  std::string graph_;
  Model model_;
};

}  // namespace

RunSummary run_corpus(const RunPlan& plan, const Advance& advance) {
  const std::vector<Row> manifest = read_manifest(plan.corpus);
  for (const Row& instance : manifest) {
    const std::string path = plan.corpus + '/' + instance["file"];
    require(sha256_of_file(path) == instance["sha256"],
            path + ": missing or damaged; see 'mfasp corpus check'");
  }
  const FolderLock lock(plan.results);
  const std::string folder = fs::absolute(plan.results) / "tasks";
  make_directory(folder);

  RunSummary summary;
  std::vector<std::string> fingerprints;
  // A version that a solver prints in any of its runs takes the place of these.
  std::map<std::string, std::string> versions;
  for (const Solver& solver : plan.solvers) {
    fingerprints.push_back(fingerprint(solver));
    versions[solver.name] = solver.built_in ? concat("mfasp ", program_version())
                                            : "sha256:" + fingerprints.back().substr(0, 12);
  }
  std::vector<std::string> pending;
  std::optional<Exports> exports(plan);
  for (const Row& instance : manifest) {
    for (std::size_t at = 0; at < plan.solvers.size(); ++at) {
      Row& task = summary.rows.emplace_back(task_of(plan, instance, plan.solvers[at]));
      task.set("task", key_of(task, fingerprints[at]));
      task.set("name", instance["name"]);
      const std::string stem = folder + '/' + task["task"];
      if (has_final_result(stem)) {
        ++summary.reused;
        continue;
      }
      fs::remove(result_path(stem));
      if (plan.stop.requested() || !exports->prepare(task, stem)) continue;
      write_row(task_path(stem), task);
      pending.push_back(stem);
    }
  }
  exports.reset();
  const Advance overall = [&](std::size_t finished, std::size_t) {
    advance(summary.rows.size() - pending.size() + finished, summary.rows.size());
  };
  overall(0, 0);
  if (plan.slurm) {
    summary.warnings = run_on_slurm(plan, *plan.slurm, pending, overall);
  } else {
    run_here(plan, pending, overall);
  }

  for (Row& row : summary.rows) {
    const Row lost{
        {{"status", "lost"}, {"detail", "the task ended without a result; run again to retry it"}}};
    const Row result =
        read_row(result_path(folder + '/' + row["task"]), results_version).value_or(lost);
    // In a task that is the manifest's bound, and in a result the solver's.
    row.set("lower_bound", "");
    for (const auto& [column, value] : result.values) row.set(column, value);
    if (!row["solver_version"].empty()) versions[row["solver"]] = row["solver_version"];
  }
  for (Row& row : summary.rows) row.values.emplace("solver_version", versions[row["solver"]]);
  cross_examine(summary.rows);
  write_table(plan.results + "/results.csv",
              {"file",       "family",         "vertices",      "edges",
               "solver",     "status",         "seconds",       "time_limit",
               "cost",       "optimum",        "ratio",         "claims_optimal",
               "cover_size", "source_optimum", "cover_ratio",   "detail",
               "task",       "version",        "upper_bound",   "parameters",
               "seed",       "model",          "memory_limit",  "tolerance",
               "stderr",     "lower_bound",    "cpu_seconds",   "solver_version",
               "machine",    "model_format",   "bound_applies", "name"},
              summary.rows);
  return summary;
}

}  // namespace mfasp
