// Which searches a kernel of no special shape gets. A further one is a pair of files in this
// folder, and a line in general_portfolio().
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// It refers to `kernel`.
[[nodiscard]] Portfolio general_portfolio(const Kernel& kernel, Goal goal);

/// Adds the exact searches that can settle a kernel of any shape. They wait so many seconds, and
/// longer on a large kernel. They refer to `kernel`.
void add_late_proofs(Portfolio& portfolio, const Kernel& kernel, double after);

}  // namespace mfasp
