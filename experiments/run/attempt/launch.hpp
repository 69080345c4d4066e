// Starting a task's solver: its command with the paths filled in, under the task's limits.
#pragma once

#include <optional>
#include <string>

#include "experiments/run/attempt/supervise.hpp"
#include "experiments/run/solvers/cost_trace.hpp"
#include "experiments/run/task.hpp"

namespace mfasp {

/// The files of one attempt at a task.
struct AttemptFiles {
  /// Where the solver may write: {solution} and {answer} in its command.
  std::string solution;
  std::string answer;
  /// What it prints.
  std::string standard_output;
  std::string standard_error;
};

/// `stem` is the path of the task without its suffix.
[[nodiscard]] AttemptFiles attempt_files(const std::string& stem);

/// The one of these files in which the solver was told to answer.
[[nodiscard]] const std::string& answer_file(const Task& task, const AttemptFiles& files);

/// What was seen while the solver ran.
struct Launched {
  Supervised run;
  /// Whether its answer's file changed after it was due.
  bool wrote_late = false;
  std::optional<PrintedCost> best_printed{};
};

[[nodiscard]] Launched launch_solver(const Task& task, const AttemptFiles& files);

/// Whether the solver answers a triangle in DIMACS, and fails on the same triangle in block form.
[[nodiscard]] bool takes_no_blocks(const Task& task);

}  // namespace mfasp
