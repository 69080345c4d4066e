// Random graphs of several kinds. A uniform graph nearly always has a perfect or a near-perfect
// matching, and so says little about stabilizers. The other kinds have structure.
#pragma once

#include <vector>

#include "core/random.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

struct GraphKind {
  /// For reports, as in "12 planar".
  const char* name;
  /// A graph on exactly n vertices, for n >= 6.
  Graph (*draw)(Random& random, Vertex n);
};

[[nodiscard]] GraphKind any_graph_kind(Random& random);

/// The path, the cycle, the star, the even split into two sides with all edges between them, and
/// the clique. Each is extreme in some way, and random draws nearly never give it.
[[nodiscard]] std::vector<Graph> textbook_graphs(Vertex n);

}  // namespace mfasp
