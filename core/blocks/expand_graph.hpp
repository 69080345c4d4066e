// Listing the vertices and edges of a block graph.
#pragma once

#include <cstdint>
#include <vector>

#include "core/edge_stream.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Where each class starts in the expanded graph, which must be buildable.
struct Expansion {
  explicit Expansion(const BlockGraph& graph);

  std::vector<Vertex> first;
  std::vector<Vertex> first_pendant;
  Vertex vertex_count = 0;
};

/// The stream refers to `graph`, which must outlive it. Throws InputError past `max_edges`.
[[nodiscard]] EdgeStream stream_of(const BlockGraph& graph, std::uint64_t max_edges);

}  // namespace mfasp
