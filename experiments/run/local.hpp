// Running tasks on this machine, each in a process of its own.
#pragma once

#include <string>
#include <vector>

#include "experiments/advance.hpp"
#include "experiments/run/plan.hpp"

namespace mfasp {

/// `advance` counts these tasks only.
void run_locally(const RunPlan& plan, const std::vector<std::string>& stems,
                 const Advance& advance);

}  // namespace mfasp
