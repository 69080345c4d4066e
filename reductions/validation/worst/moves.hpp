// Steps from a graph to a similar one. Changing one edge seldom changes a cost, or else it destroys
// the Gallai-Edmonds decomposition. So most steps move whole components of it, or twins.
#pragma once

#include <vector>

#include "core/random.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {

/// The graph must have a vertex. The result may be the same graph, or have none.
[[nodiscard]] Graph changed(Random& random, const Graph& graph);

/// The other vertices keep their order.
[[nodiscard]] Graph without(const Graph& graph, const std::vector<Vertex>& gone);

/// The vertices that go along with v, so that the rest keeps its matching. That is v's component of
/// the decomposition with the Tutte vertex that is matched into it, or else v with its mate.
[[nodiscard]] std::vector<Vertex> unit_of(const Decomposition& parts, Vertex v);

}  // namespace mfasp
