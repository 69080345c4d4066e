// What the way in which a solver ended does to the status of its run.
#pragma once

#include "experiments/run/attempt/launch.hpp"
#include "experiments/run/attempt/supervise.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/task.hpp"

namespace mfasp {

/// Whether we run under Slurm, and the solver died of a signal that Slurm or the kernel sends.
[[nodiscard]] bool ended_by_scheduler(const Supervised& run);

/// Overrules the status that the answer got by itself, if the run passed a limit or failed.
void weigh_ending(const Task& task, const Supervised& run, const AttemptFiles& files,
                  RunResult& result);

}  // namespace mfasp
