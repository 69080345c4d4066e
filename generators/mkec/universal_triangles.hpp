// The graph of Theorem 13, for a source with n vertices and m edges, and by default q = max(k,
// degree).
//
// It has q copies of each vertex, a triangle for each edge that is joined to all copies of both
// ends, and universal triangles, joined to all copies, until there are k more triangles than
// copies. The paper first pads each copy with p = max(0, m - n - k) vertices that are joined to
// every triangle. The optimum is k + q (x* + p)/2, so the repaired variant leaves the padding out.
#pragma once

#include "generators/mkec/mkec_construction.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

/// The repaired graph or the paper's, for a problem that construct() has checked.
[[nodiscard]] MkecConstruction with_universal_triangles(const Mkec& problem);

}  // namespace mfasp
