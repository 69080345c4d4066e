// The exact search that takes any kernel. Each node costs a pass over it.
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

Ending search_by_variable_branching(const Kernel& kernel, Goal goal, Worker& worker);

}  // namespace mfasp
