#include "experiments/run/attempt/run_task.hpp"

#include <filesystem>
#include <optional>
#include <system_error>

#include "core/linux/machine.hpp"
#include "core/linux/process.hpp"
#include "core/text.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/run/attempt/ending.hpp"
#include "experiments/run/attempt/grade.hpp"
#include "experiments/run/attempt/launch.hpp"
#include "experiments/run/attempt/lower_bound.hpp"
#include "experiments/run/attempt/supervise.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/solvers/output.hpp"
#include "experiments/run/status.hpp"
#include "experiments/run/task.hpp"
#include "mfasp/fraction.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// Times are kept to the millisecond.
constexpr int time_places = 3;

/// Grades the file in which the solver was told to answer.
RunResult grade(const Task& task, const std::optional<Model>& model, const AttemptFiles& files) {
  if (!model) return grade_solution(task, files.solution);
  if (task.solver.mentions("{answer}")) {
    return grade_answer(task, *model, files.answer, files.solution);
  }
  if (task.solver.mentions("{solution}")) return grade_solution(task, files.solution);
  return grade_answer(task, *model, files.standard_output, files.solution);
}

/// All that a finished run has shown.
RunResult result_of(const Task& task, const Supervised& run, const AttemptFiles& files) {
  std::optional<Model> model;
  if (task.solver.reads_model()) {
    model = instance_model(task.model, task.graph, task.record, task.max_edges);
  }
  RunResult result = grade(task, model, files);
  weigh_ending(task, run, files, result);

  result.seconds = Decimal(run.seconds, time_places);
  result.cpu_seconds = Decimal(run.cpu_seconds, time_places);
  result.machine = this_machine();
  if (!is_success(result.status)) {
    result.standard_error = join(last_lines(files.standard_error), " | ");
  }

  // A solver whose output is its answer has greeted there.
  const bool printed = fs::file_size(files.standard_output) > 0;
  const std::string& output = printed ? files.standard_output : files.answer;
  result.solver_version = version_in(output);
  std::optional<Fraction> bound = bound_in(output);
  if (bound && model) bound = cost_bound(*model, *bound);
  record_lower_bound(task, bound, result);
  return result;
}

void discard_answers(const AttemptFiles& files) {
  fs::remove(files.solution);
  fs::remove(files.answer);
}

void keep_answers(const AttemptFiles& files, const std::string& stem) {
  std::error_code absent;
  fs::rename(files.solution, stem + ".solution.json", absent);
  fs::rename(files.answer, stem + ".sol", absent);
}

}  // namespace

bool run_task(const std::string& stem) {
  if (has_final_result(stem)) return true;
  const Task task = read_task(stem);
  const AttemptFiles files = attempt_files(stem);
  discard_answers(files);

  fs::current_path(task.directory);
  const Supervised run = launch_solver(task, files);
  if (run.end == Supervised::End::cancelled) {
    discard_answers(files);
    return false;
  }
  if (ended_by_scheduler(run)) {
    discard_answers(files);
    const std::string detail = concat("the solver ", describe_wait_status(run.status),
                                      ", as when Slurm's memory or time runs out");
    write_result(stem, {.status = RunStatus::killed, .detail = detail});
    return true;
  }

  const RunResult result = result_of(task, run, files);
  keep_answers(files, stem);
  write_result(stem, result);
  return true;
}

}  // namespace mfasp
