// Listing the edges of a construction without holding them, perhaps shuffled.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/edge_stream.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// The number that each vertex has in the graph. The construction must be buildable.
[[nodiscard]] std::vector<Vertex> numbering(const Construction& construction,
                                            std::optional<std::uint64_t> shuffle);

/// The edges, in memory proportional to the vertices. The construction must be buildable.
[[nodiscard]] EdgeStream stream_of(const Construction& construction,
                                   std::optional<std::uint64_t> shuffle);

}  // namespace mfasp
