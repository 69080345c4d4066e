// Which searches a counting problem gets.
#pragma once

#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// They keep it alive. The caller supplies `evaluate`, which may be stricter than counting.
[[nodiscard]] Portfolio counting_portfolio(Counting counting, Goal goal);

}  // namespace mfasp
