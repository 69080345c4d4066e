// A construction as a block graph. Vertices that no join or tie tells apart are one class. A cycle,
// or a clique that a join cuts through, is one class a vertex. Tied cliques are pendants.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

struct BlockForm {
  /// Without a seed, the expanded graph is the construction's own, vertex for vertex.
  BlockForm(const Construction& construction, std::optional<std::uint64_t> shuffle);

  /// The class of the graph that holds a vertex of the construction, which is in no pendant.
  [[nodiscard]] Index class_at(Wide vertex) const;
  /// The number that each vertex of the construction has in the expanded graph.
  [[nodiscard]] std::vector<Vertex> expanded_numbering() const;

  BlockGraph graph;
  /// In the construction's order: where each class starts, and its number in the graph.
  std::vector<Amount> first;
  std::vector<Index> number;
};

}  // namespace mfasp
