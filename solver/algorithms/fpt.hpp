// The algorithm `fpt`, which is exact and suits a small Tutte set.
#pragma once

#include "solver/algorithms/problem.hpp"

namespace mfasp {

/// Throws InputError if the Tutte set is too large.
[[nodiscard]] Outcome solve_fpt(const Problem& problem);

}  // namespace mfasp
