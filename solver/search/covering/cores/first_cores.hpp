// What the search by cores can know before it asks the SAT solver.
#pragma once

#include "core/random.hpp"
#include "solver/search/covering/covering.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {

/// Sets of three or more variables of which any two are a row, so that a cover lacks one at most.
/// No variable is in two of them.
[[nodiscard]] std::vector<std::vector<Index>> disjoint_cliques(const Covering& covering);

/// All rows. Many that share no variable, and have none of `taken`, come first.
[[nodiscard]] std::vector<Index> packed_rows(const Covering& covering, const Choice& taken,
                                             Random& random);

/// So many variables, or all that rows connect with `centre`, in the order of their distance.
[[nodiscard]] std::vector<Index> nearest(const Covering& covering, Index centre, Index count);

/// A rough position among the rows: the distances from a few variables that lie far apart.
using Place = std::array<float, tuning::landmarks>;
[[nodiscard]] std::vector<Place> places_of(const Covering& covering);

}  // namespace mfasp
