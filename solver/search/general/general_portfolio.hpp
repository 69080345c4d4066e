// Which searches a kernel of no special shape gets. A further one is a pair of files in this
// folder, and a line in general_portfolio().
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// It refers to `kernel`.
[[nodiscard]] Portfolio general_portfolio(const Kernel& kernel, Goal goal);

/// Adds elimination and branch and cut to the portfolio of a kernel of a special shape, in case
/// that its own searches are stuck. They refer to `kernel`.
void add_general_proofs(Portfolio& portfolio, const Kernel& kernel);

}  // namespace mfasp
