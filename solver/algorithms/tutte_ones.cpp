// Theorem 28. Solve MFASP(S) once, with S the whole Tutte set Y. If the non-trivial components
// number at least (1 + 1/k)|Y|, this is within k/2 + 1 of the optimum.
#include "solver/algorithms/tutte_ones.hpp"

#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "mfasp/fraction.hpp"
#include "solver/algorithms/problem.hpp"
#include "solver/algorithms/restricted.hpp"
#include "solver/plan.hpp"

namespace mfasp {

Outcome solve_tutte_ones(const Problem& problem) {
  const std::vector<char> ones(problem.quotient.graph.vertex_count(), 1);
  const std::optional<Plan> plan = Restricted(problem.quotient).solve(ones, problem.stop);
  ensure(plan.has_value(), "MFASP(Y) has a solution");
  Outcome result;
  result.stabilizer = plan.value();
  const Amount tutte = problem.counts.tutte_set;
  if (problem.stop.requested()) return result;

  // Raising a Tutte vertex of an optimum adds at most 1/2.
  result.lower_bound = cost_of(problem.quotient, result.stabilizer) - Half{tutte};
  if (const Amount excess = problem.counts.nontrivial - tutte; excess > 0) {
    const Fraction k(tutte, excess);
    result.guarantee = {{"k", to_string(k)}, {"factor", to_string(k / 2 + 1)}};
  }
  return result;
}

}  // namespace mfasp
