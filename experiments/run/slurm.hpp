// Running tasks as Slurm job arrays. The nodes must see the program, the corpus and the results
// under the same paths.
#pragma once

#include <string>
#include <vector>

#include "experiments/advance.hpp"
#include "experiments/run/plan.hpp"

namespace mfasp {

/// Waits for them. `advance` counts these tasks only. Returns warnings.
std::vector<std::string> run_on_slurm(const RunPlan& plan, const SlurmOptions& options,
                                      const std::vector<std::string>& stems,
                                      const Advance& advance);

}  // namespace mfasp
