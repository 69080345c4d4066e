// The algorithms behind solve(). Each fills in a plan and a lower bound, and may add figures;
// solve() turns the plan into a stabilizer and checks it.
#pragma once

#include "core/stop.hpp"
#include "solver/solve.hpp"

namespace mfasp {

struct Problem {
  Quotient quotient;
  Counts counts;
  const SolveOptions& options;
  Stop stop;
  Index eager_splits;
};

using Outcome = BasicSolveResult<Plan>;

[[nodiscard]] Outcome solve_exactly(const Problem& problem);
[[nodiscard]] Outcome solve_heuristically(const Problem& problem);
/// The heuristic with a short local search only.
[[nodiscard]] Outcome solve_quickly(const Problem& problem);
[[nodiscard]] Outcome solve_fpt(const Problem& problem);
[[nodiscard]] Outcome solve_factor_critical(const Problem& problem);
[[nodiscard]] Outcome solve_opt_approx(const Problem& problem);
[[nodiscard]] Outcome solve_tutte_ones(const Problem& problem);
[[nodiscard]] Outcome solve_randomly(const Problem& problem);

}  // namespace mfasp
