// The graph of Theorem 17, for n elements and m sets.
//
// It has t copies of each set, each tied by one edge to its own clique of 2N + 1 vertices. An
// element in F sets has an odd cycle whose i-th vertex is joined to all copies of its i-th set; if
// F is even, one more vertex, the dummy, is joined to all copies of all sets. The paper takes t = n
// and N = (nm)^2 + 1. The compact variant takes N = floor(t/2) + 2, which still makes exposing a
// clique dearer than exposing a cycle. The sparse variant joins that last vertex to the first set
// alone. The optimum of all three is n + t |P*|/2.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

struct SetCoverConstruction {
  /// The copies of remaining set j are the t vertices from t j on.
  Construction construction;
  Remainder remainder;
  Index copies = 0;
  /// The first vertex of each remaining element's cycle, and then that of the first clique.
  std::vector<Wide> first_of_cycle;
};

/// Throws InputError for a bad problem.
[[nodiscard]] SetCoverConstruction construct(const SetCover& problem);

}  // namespace mfasp
