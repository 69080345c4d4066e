#include "experiments/run/attempt/run_task.hpp"

#include <filesystem>
#include <optional>
#include <string>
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
#include "models/model.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// Whether it said "s UNKNOWN" in place of an answer.
bool gave_up(const std::string& answer, const AttemptFiles& files) {
  const bool has_answer = fs::is_regular_file(answer) && !fs::is_empty(answer);
  return says_unknown(has_answer ? answer : files.standard_output);
}

/// Grades the file in which the solver was told to answer.
RunResult grade(const Task& task, const std::optional<Model>& model, const AttemptFiles& files,
                const Remarks& remarks) {
  const std::string& answer = answer_file(task, files);
  RunResult result = answer == files.solution
                         ? grade_solution(task, answer, remarks)
                         : grade_answer(task, model.value(), answer, files.solution, remarks);
  if (result.status == RunStatus::invalid && gave_up(answer, files)) {
    result.conclude(RunStatus::gave_up, "the solver says 's UNKNOWN'");
  }
  return result;
}

/// All that a finished run has shown.
RunResult result_of(const Task& task, const Launched& launched, const AttemptFiles& files) {
  std::optional<Model> model;
  if (task.solver.reads_model()) {
    model = instance_model(task.model, task.graph, task.record, task.max_edges);
  }

  // A solver whose output is its answer has greeted there.
  const bool printed = fs::file_size(files.standard_output) > 0;
  const std::string& output = printed ? files.standard_output : files.answer;
  Remarks remarks{bound_in(output), log_claims_optimal(output), launched.best_printed};
  if (remarks.lower_bound && model) remarks.lower_bound = cost_bound(*model, *remarks.lower_bound);

  RunResult result = grade(task, model, files, remarks);
  if (result.cost) result.late = launched.wrote_late;
  weigh_ending(task, launched.run, files, result);
  record_lower_bound(task, remarks.lower_bound, result);

  result.seconds = Decimal(launched.run.seconds, time_places);
  result.cpu_seconds = Decimal(launched.run.cpu_seconds, time_places);
  result.machine = this_machine();
  result.solver_version = version_in(output);
  if (!is_success(result.status)) {
    result.standard_error = join(last_lines(files.standard_error), " | ");
  }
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
  const Launched launched = launch_solver(task, files);
  const Supervised& run = launched.run;
  if (run.end == Supervised::End::cancelled) {
    discard_answers(files);
    return false;
  }
  if (ended_by_scheduler(run)) {
    discard_answers(files);
    const std::string detail = concat("the solver ", describe_wait_status(run.status.value()),
                                      ", as when Slurm's memory or time runs out");
    write_result(stem, {.status = RunStatus::killed, .detail = detail});
    return true;
  }

  const RunResult result = result_of(task, launched, files);
  keep_answers(files, stem);
  write_result(stem, result);
  return true;
}

}  // namespace mfasp
