// Vertex Cover as a source. It is Set Cover with an element for each edge.
#include "reductions/validation/problem.hpp"

namespace mfasp {

SourceProblem vertex_cover_problem() {
  SourceProblem problem = problem_on_graphs();
  problem.name = "vertex-cover";
  problem.optimum = [](const Source& source, const Stop& stop) {
    Source sets{count_of(source.edges), {}, std::vector<std::vector<Element>>(source.n)};
    for (Element at = 0; at < sets.n; ++at) {
      for (const Vertex end : {source.edges[at].u, source.edges[at].v})
        sets.sets[end].push_back(at);
    }
    return source_problem("setcover").optimum(sets, stop);
  };
  problem.fault = [](const Source& source,
                     const std::vector<Index>& members) -> std::optional<std::string> {
    if (!members.empty() && members.back() >= source.n)
      return concat("there is no vertex ", members.back());
    for (const auto [u, v] : source.edges) {
      if (!std::ranges::binary_search(members, u) && !std::ranges::binary_search(members, v))
        return concat("the edge ", u, '-', v, " is not covered");
    }
    return std::nullopt;
  };
  return problem;
}

}  // namespace mfasp
