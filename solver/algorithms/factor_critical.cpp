// Theorem 3. In a factor-critical graph any one vertex can be exposed, and the best cover with
// y = 0 there is a linear program. The best of these over all vertices is optimal.
#include "core/text.hpp"
#include "solver/algorithms/algorithms.hpp"
#include "solver/exposure.hpp"

namespace mfasp {

SolveResult solve_factor_critical(const Problem& problem) {
  const Graph& graph = problem.graph;
  const Lists& components = problem.decomposition.components;
  if (components.size() != 1 || components.total() != graph.vertex_count()) {
    const std::size_t covered = graph.vertex_count() - components.total();
    throw InputError(concat(
        "this graph is not factor-critical: ",
        covered > 0 ? "every maximum matching covers " + counted(covered, "vertex", "vertices")
                    : "it has " + counted(components.size(), "connected component"),
        "; use --algorithm auto"));
  }
  ExposureFinder finder(graph, problem.decomposition, ExposureFinder::Tutte::free);
  const Exposure exposure = finder.cheapest_unbarred(0, problem.stop);
  SolveResult result;
  result.stabilizer = stabilizer_exposing(graph, problem.decomposition, {exposure.zeros.data(), 1},
                                          cover_around(graph, exposure.zeros));
  if (!problem.stop.requested()) result.lower_bound = Half{exposure.surplus + 1};
  return result;
}

}  // namespace mfasp
