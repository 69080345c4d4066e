// The Gallai-Edmonds decomposition of a block graph.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

/// Its nodes are the classes, and after them the pendants of each class that has some.
struct BlockDecomposition {
  /// Mates are given only for nodes of one vertex.
  Decomposition parts;
  std::vector<Node> nodes;
  /// For each class the node of its pendants, or no_vertex; for each such node its class.
  std::vector<Vertex> tied;

  [[nodiscard]] Counts counts() const { return counts_of(parts, nodes); }
};

/// Accepted only if the Tutte-Berge formula meets the matching.
[[nodiscard]] BlockDecomposition decompose(const BlockGraph& graph);

/// How many vertices the expanded graph has in a part.
[[nodiscard]] Wide vertices_in(Part part, const BlockGraph& graph,
                               const BlockDecomposition& decomposition);

}  // namespace mfasp
