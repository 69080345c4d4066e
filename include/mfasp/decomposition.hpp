// The Gallai-Edmonds decomposition, from which every proof about a gadget starts.
#pragma once

#include <vector>

#include "mfasp/graph.hpp"

namespace mfasp {

struct GallaiEdmonds {
  /// X: the vertices that some maximum matching exposes. Y: their other neighbours. Z: all others.
  std::vector<Vertex> inessential{};
  std::vector<Vertex> tutte_set{};
  std::vector<Vertex> rest{};
  /// Of the graph that X induces. The graph is stable exactly if each is a single vertex.
  std::vector<std::vector<Vertex>> components{};
  /// A maximum one.
  std::vector<Edge> matching{};
};

/// Every list of vertices ascends.
[[nodiscard]] GallaiEdmonds gallai_edmonds(const Graph& graph);

}  // namespace mfasp
