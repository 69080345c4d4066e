// The cores that the core-guided search can see before it asks the SAT solver.
#pragma once

#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "solver/search/covering/covering_problem.hpp"

namespace mfasp {

/// Sets of three or more variables of which any two are a row, so that a cover lacks one at most.
/// No variable is in two of them.
[[nodiscard]] std::vector<std::vector<Index>> disjoint_cliques(const Covering& covering);

/// All rows. Many that share no variable, and have none of `taken`, come first.
[[nodiscard]] std::vector<Index> packed_rows(const Covering& covering, const Choice& taken,
                                             Random& random);

}  // namespace mfasp
