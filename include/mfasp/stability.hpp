// Whether a graph with any weights is stable. Only graphs of unit weights can be stabilized.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mfasp/files.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

struct EdgeWeight {
  Edge edge;
  Fraction weight = 1;
};

struct Stability {
  /// The weight of a heaviest matching, and the value of a least fractional vertex cover.
  Fraction matching_value;
  Fraction cover_value;
  /// Whether the two are equal.
  bool stable = true;
  /// Such a matching, and such a cover by vertex.
  std::vector<Edge> matching;
  std::vector<Fraction> y;
};

/// In exact arithmetic. Loops do not count, and of repeated edges only the heaviest does. Throws
/// InputError if an end is out of range, or if the common denominator of the weights, or a
/// numerator over it, passes 10^27.
[[nodiscard]] Stability stability(Vertex vertex_count, const std::vector<EdgeWeight>& edges);
/// With the weight 1 on every edge.
[[nodiscard]] Stability stability(const Graph& graph);

struct WeightedGraph {
  Vertex vertex_count = 0;
  /// Each edge once, with u < v, in ascending order.
  std::vector<EdgeWeight> edges;
  Names names{};
  /// Where the weights stood, as in "column 3". Nothing if the file has none, and each is 1.
  std::optional<std::string> weights_from{};
};

/// As read_graph, but keeps the weights. `weight` is their column, by heading or by number from 1,
/// or their attribute. If it is empty, they are found as docs/formats.md says.
[[nodiscard]] WeightedGraph read_weighted_graph(const std::string& path,
                                                const FileOptions& options = {},
                                                const std::string& weight = {});

}  // namespace mfasp
