// The algorithms behind solve(). Each fills in the stabilizer and a lower bound, and may add
// figures; solve() checks the result.
#pragma once

#include <string_view>

#include "mfasp/solve.hpp"
#include "solver/kernel/options.hpp"

namespace mfasp {

struct Problem {
  const Graph& graph;
  const Decomposition& decomposition;
  const SolveOptions& options;
  Stop stop{};
  /// Tests lower this to 0, so that small graphs need refinement too.
  Index eager_splits = default_eager_splits;
};

[[nodiscard]] SolveResult solve_exactly(const Problem& problem);
[[nodiscard]] SolveResult solve_heuristically(const Problem& problem);
/// The heuristic with a short local search only.
[[nodiscard]] SolveResult solve_quickly(const Problem& problem);
[[nodiscard]] SolveResult solve_fpt(const Problem& problem);
[[nodiscard]] SolveResult solve_factor_critical(const Problem& problem);
[[nodiscard]] SolveResult solve_opt_approx(const Problem& problem);
[[nodiscard]] SolveResult solve_tutte_ones(const Problem& problem);
[[nodiscard]] SolveResult solve_randomly(const Problem& problem);

/// The names that the command line uses, in the order of the enumeration.
[[nodiscard]] std::vector<std::string> algorithm_names();
[[nodiscard]] Algorithm algorithm_named(std::string_view name);
[[nodiscard]] std::string name_of(Algorithm algorithm);

}  // namespace mfasp
