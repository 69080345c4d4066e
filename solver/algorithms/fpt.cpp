// Theorem 4. Some optimum has y = 1 or 1/2 on every Tutte vertex (Theorem 5), so the best
// MFASP(S) over all subsets S of the Tutte set is optimal.
#include "solver/algorithms/fpt.hpp"

#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/algorithms/problem.hpp"
#include "solver/algorithms/restricted.hpp"
#include "solver/plan.hpp"

namespace mfasp {

Outcome solve_fpt(const Problem& problem) {
  // Subsets times the size of the graph. This much takes some minutes.
  constexpr double most_steps = 2e10;
  const Graph& graph = problem.quotient.graph;
  const std::vector<Vertex>& tutte_set = problem.quotient.decomposition.tutte_set;
  const auto size = static_cast<double>(graph.vertex_count() + graph.edge_count());
  if (size * std::exp2(static_cast<double>(tutte_set.size())) > most_steps) {
    throw InputError(concat("fpt would try 2^", tutte_set.size(), " subsets of the Tutte set, on ",
                            counted(graph.edge_count(), "edge"), " each"),
                     "use --algorithm auto, which is exact too");
  }

  Restricted restricted(problem.quotient);
  std::vector<char> ones(graph.vertex_count(), 0);
  Outcome result;
  Half best{unreachable};

  // The whole Tutte set comes first, because it always has a solution.
  for (std::uint64_t subset = std::uint64_t{1} << tutte_set.size(); subset-- > 0;) {
    for (Index at = 0; at < tutte_set.size(); ++at) {
      ones[tutte_set[at]] = (subset >> at & 1) != 0 ? 1 : 0;
    }

    std::optional<Plan> plan = restricted.solve(ones, problem.stop);
    if (const Half cost = plan ? cost_of(problem.quotient, *plan) : best; cost < best) {
      best = cost;
      result.stabilizer = std::move(*plan);
      if (problem.options.progress) problem.options.progress(best, Half{});
    }
    if (problem.stop.requested()) return result;
  }
  result.lower_bound = best;
  return result;
}

}  // namespace mfasp
