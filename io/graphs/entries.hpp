// The edges of a file as it is read, and the count of what a simple graph cannot keep.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/graph_builder.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

struct Entries {
  GraphBuilder edges;
  std::size_t weighted = 0;
  std::size_t directed = 0;

  /// For an edge's weight in a format that gives it no name. It is dropped and counted, unless the
  /// input keeps weights.
  void weigh(const Input& input, Edge edge, std::string_view value);

  /// Builds the graph and notes what was dropped. `header_line` declared the vertices.
  [[nodiscard]] Graph finish(Input& input, std::uint64_t vertex_count,
                             std::size_t header_line) const;
  /// Fails unless a header's edge count fits some way of counting what was read.
  void check_count(Input& input, std::uint64_t declared, const Graph& graph) const;
  /// The same for a header that counts the entries.
  void check_exact_count(Input& input, std::uint64_t declared) const;
};

/// `labels` if all are there and distinct, else `otherwise`.
[[nodiscard]] Names labels_or(Input& input, std::vector<std::string> labels, Names otherwise);

}  // namespace mfasp
