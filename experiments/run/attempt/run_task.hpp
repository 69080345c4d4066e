// One attempt at a task, from its file to its result file. `mfasp run-task` is this.
#pragma once

#include <string>

namespace mfasp {

/// Runs the solver, checks its answer and writes the result, unless there is a final one. `stem` is
/// the path of the task without its suffix. Returns false if it was cancelled. See supervise() for
/// what this does to the process.
bool run_task(const std::string& stem);

}  // namespace mfasp
