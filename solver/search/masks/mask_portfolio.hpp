// The searches that a kernel gets if it has few variables.
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// Adds them to the kernel's general portfolio, if it fits masks. That then refers to `kernel`.
void add_mask_searches(Portfolio& portfolio, const Kernel& kernel, Goal goal);

}  // namespace mfasp
