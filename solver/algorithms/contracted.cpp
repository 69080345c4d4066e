#include "solver/algorithms/contracted.hpp"

namespace mfasp {
namespace {

Assignment contract(const Graph& graph, const Decomposition& decomposition) {
  const Index count = decomposition.components.size();
  Lists components;
  std::vector<Vertex> last_seen_from(count, no_vertex);
  for (const Vertex v : decomposition.tutte_set) {
    for (const Vertex w : graph.neighbours(v)) {
      const Index component = decomposition.component_of[w];
      if (component == no_index || last_seen_from[component] == v) continue;
      last_seen_from[component] = v;
      components.add(component);
    }
    components.close();
  }
  return {std::vector<Amount>(count, 1), std::vector<Amount>(components.size(), 1),
          components.transposed(count)};
}

}  // namespace

Contracted::Contracted(const Graph& graph, const Decomposition& decomposition)
    : flow_(contract(graph, decomposition)) {}

std::vector<Index> Contracted::exposed_by_heaviest(const std::vector<Amount>& weight) {
  flow_.offer_by_priority(weight);
  std::vector<Index> exposed;
  for (Index component = 0; component < weight.size(); ++component) {
    if (flow_.unplaced(component) > 0) exposed.push_back(component);
  }
  return exposed;
}

}  // namespace mfasp
