#include "experiments/run/attempt/ending.hpp"

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>

#include <csignal>
#include <cstdlib>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/linux/process.hpp"
#include "core/text.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/run/attempt/launch.hpp"
#include "experiments/run/attempt/supervise.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/solvers/output.hpp"
#include "experiments/run/status.hpp"
#include "experiments/run/task.hpp"

namespace mfasp {
namespace {

/// A shell exits with this plus the signal that ended its command.
constexpr int signalled_in_shell = 128;
/// With this, `mfasp solve` says that an algorithm does not apply.
constexpr int exit_of_refusal = 2;

bool exited_with(const Supervised& run, int code) {
  return run.status && WIFEXITED(*run.status) && WEXITSTATUS(*run.status) == code;
}

bool ended_well(const Task& task, const Supervised& run) {
  if (exited_with(run, 0)) return true;
  if (!task.solver.reads_model()) return false;
  // The competitions want these for what was found, and clasp adds 1 if it was interrupted.
  for (const int code : {10, 20, 30}) {
    if (exited_with(run, code) || exited_with(run, code + 1)) return true;
  }
  return false;
}

bool ran_out_of_time(const Task& task, const Supervised& run, const AttemptFiles& files) {
  return run.end == Supervised::End::time || run.seconds >= task.time_limit.approximate() ||
         says_time_is_up(files.answer);
}

/// The last line of its standard error, or else of its standard output.
std::string last_line(const AttemptFiles& files) {
  std::vector<std::string> lines = last_lines(files.standard_error);
  if (lines.empty()) lines = last_lines(files.standard_output);
  return lines.empty() ? "" : lines.back();
}

std::string crash_detail(const Supervised& run, const AttemptFiles& files) {
  const std::string how = describe_wait_status(run.status.value());
  const std::string said = last_line(files);
  return said.empty() ? how : concat(how, ": ", said);
}

std::string timeout_detail(const RunResult& result) {
  if (!result.cost) return "no valid answer by then";
  if (result.late.value_or(false)) return "its answer came late, and is counted apart";
  return "the cost is that of its best answer by then";
}

}  // namespace

bool ended_by_scheduler(const Supervised& run) {
  const bool under_slurm =
      std::getenv("SLURM_JOB_ID") != nullptr || std::getenv("SLURM_ARRAY_TASK_ID") != nullptr;
  if (!under_slurm || !run.status) return false;

  const int status = *run.status;
  const int signal =
      WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status) - signalled_in_shell;
  return signal == SIGKILL || signal == SIGTERM;
}

void weigh_ending(const Task& task, const Supervised& run, const AttemptFiles& files,
                  RunResult& result) {
  if (run.end == Supervised::End::memory) {
    result.conclude(RunStatus::out_of_memory, concat("used over ", task.memory_limit, " MB"));
    return;
  }
  if (result.status == RunStatus::false_claim) return;

  if (ran_out_of_time(task, run, files)) {
    result.conclude(RunStatus::timeout, timeout_detail(result));
  } else if (task.solver.built_in && exited_with(run, exit_of_refusal)) {
    result.conclude(RunStatus::refused, last_line(files));
  } else if (!ended_well(task, run)) {
    result.conclude(RunStatus::crash, crash_detail(run, files));
  }

  const bool failed = result.status == RunStatus::crash || result.status == RunStatus::invalid;
  const bool got_blocks =
      !task.solver.reads_model() && form_of_graph_file(task.graph) == Form::blocks;
  if (failed && got_blocks && takes_no_blocks(task)) {
    result.conclude(RunStatus::refused, "it takes no block graphs; " + result.detail);
  }
}

}  // namespace mfasp
