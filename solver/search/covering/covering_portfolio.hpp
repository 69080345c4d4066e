// Which searches a covering gets.
#pragma once

#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// All the searches that suit it. They keep it alive.
[[nodiscard]] Portfolio covering_portfolio(Covering covering, Goal goal);

}  // namespace mfasp
