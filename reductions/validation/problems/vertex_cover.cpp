#include "reductions/validation/problems/vertex_cover.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/graphs.hpp"
#include "reductions/validation/problems/set_cover.hpp"

namespace mfasp {
namespace {

/// An element for each edge, and for each vertex the set of its edges.
Source as_set_cover(const Source& graph) {
  Source system{.n = count_of(graph.edges)};
  system.sets.resize(graph.n);
  for (Element edge = 0; edge < system.n; ++edge) {
    system.sets[graph.edges[edge].u].push_back(edge);
    system.sets[graph.edges[edge].v].push_back(edge);
  }
  return system;
}

std::optional<std::string> fault(const Source& source, const std::vector<Index>& vertices) {
  if (!vertices.empty() && vertices.back() >= source.n) {
    return concat("there is no vertex ", vertices.back());
  }

  const auto is_chosen = [&](Vertex v) { return std::ranges::binary_search(vertices, v); };
  for (const auto [u, v] : source.edges) {
    if (!is_chosen(u) && !is_chosen(v)) return concat("the edge ", u, '-', v, " is not covered");
  }
  return std::nullopt;
}

}  // namespace

SourceProblem vertex_cover_problem() {
  SourceProblem problem = problem_on_graphs();
  problem.name = "vertex-cover";
  problem.optimum = [least_cover = set_cover_problem().optimum](const Source& source,
                                                                const Stop& stop) {
    return least_cover(as_set_cover(source), stop);
  };
  problem.fault = fault;
  return problem;
}

}  // namespace mfasp
