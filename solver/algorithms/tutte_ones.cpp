// Theorem 28. Solve MFASP(S) once, with S the whole Tutte set Y. If the non-trivial components
// number at least (1 + 1/k)|Y|, this is within k/2 + 1 of the optimum.
#include "core/fraction.hpp"
#include "solver/algorithms/algorithms.hpp"
#include "solver/algorithms/restricted.hpp"

namespace mfasp {

SolveResult solve_tutte_ones(const Problem& problem) {
  Restricted restricted(problem.graph, problem.decomposition);
  const std::vector<char> ones(problem.graph.vertex_count(), 1);
  ensure(restricted.solve(ones, problem.stop).has_value(), "MFASP(Y) has a solution");
  SolveResult result;
  result.stabilizer = restricted.stabilizer(ones);
  const Amount tutte = count_of(problem.decomposition.tutte_set);
  if (problem.stop.requested()) return result;
  // Raising a Tutte vertex of an optimum adds at most 1/2.
  result.lower_bound = result.stabilizer.cost() - Half{tutte};
  if (const Amount excess = problem.decomposition.nontrivial_count() - tutte; excess > 0) {
    const Fraction k(tutte, excess);
    result.guarantee = {{"k", to_string(k)}, {"factor", to_string(k / 2 + 1)}};
  }
  return result;
}

}  // namespace mfasp
