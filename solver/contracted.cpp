#include "solver/contracted.hpp"

#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

Contracted::Shape Contracted::shape_of(const Quotient& quotient) {
  const Decomposition& decomposition = quotient.decomposition;
  const Index count = decomposition.components.size();
  Shape shape;
  Lists components;
  std::vector<Vertex> last_seen_from(count, no_vertex);
  for (const Vertex v : decomposition.tutte_set) {
    for (const Vertex w : quotient.graph.neighbours(v)) {
      const Index component = decomposition.component_of[w];
      if (component == no_index || last_seen_from[component] == v) continue;
      last_seen_from[component] = v;
      components.add(component);
    }
    components.close();
    shape.capacity.push_back(quotient.vertices(v));
  }
  for (Index at = 0; at < count; ++at) shape.copies.push_back(quotient.copies_of(at));
  shape.seats = components.transposed(count);
  return shape;
}

std::vector<Contracted::Exposed> Contracted::exposed_by_heaviest(
    const std::vector<Amount>& weight) {
  flow_.offer_by_priority(weight);
  std::vector<Exposed> exposed;
  for (Index component = 0; component < weight.size(); ++component) {
    if (flow_.unplaced(component) > 0) exposed.push_back({component, flow_.unplaced(component)});
  }
  return exposed;
}

}  // namespace mfasp
