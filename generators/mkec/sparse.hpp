// Our sparse graph for MkEC, with t copies of each vertex. Cliques take the place of the universal
// triangles, and a band of m - k partners lets any k triangles be exposed. docs/reductions.md has
// the proof that its optimum is k + t x*/2.
#pragma once

#include "generators/mkec/mkec_construction.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

/// For a problem that construct() has checked.
[[nodiscard]] MkecConstruction sparse_mkec(const Mkec& problem);

}  // namespace mfasp
