// Random graphs in which the model on roots has work to do.
#pragma once

#include <vector>

#include "core/random.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Odd cycles and cliques, whose vertices are joined to random hubs. In half of the graphs, some
/// pieces are single vertices or have only a few chords.
inline Graph pieces_at_hubs(Random& random) {
  const auto below = [&](Vertex limit) { return random.below(limit); };
  const Vertex hubs = below(5);
  const bool mixed = below(2) == 0;
  std::vector<Edge> edges;
  Vertex first = hubs;
  for (Vertex pieces = hubs + 1 + below(3); pieces > 0; --pieces) {
    const Vertex size = mixed ? 1 + 2 * below(4) : 3 + 2 * below(3);
    const Vertex chords_in_four = mixed ? below(5) : 4 * below(2);
    const Vertex links_in_four = 1 + below(3);
    for (Vertex v = 0; v < size; ++v) {
      edges.push_back({first + v, first + (v + 1) % size});
      for (Vertex w = 0; w < v; ++w) {
        if (below(4) < chords_in_four) edges.push_back({first + v, first + w});
      }
      for (Vertex hub = 0; hub < hubs; ++hub) {
        if (below(4) < links_in_four) edges.push_back({first + v, hub});
      }
    }
    first += size;
  }
  return {first, edges};
}

}  // namespace mfasp
