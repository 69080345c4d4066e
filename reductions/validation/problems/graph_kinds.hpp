// Random graphs of several kinds. A uniform graph nearly always has a perfect or a near-perfect
// matching, and so says little about stabilizers. The other kinds have structure.
#pragma once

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

}  // namespace mfasp
