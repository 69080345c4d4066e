// The algorithm `random`, which gives a solution that depends on the seed.
#pragma once

#include "solver/algorithms/problem.hpp"

namespace mfasp {

[[nodiscard]] Outcome solve_randomly(const Problem& problem);

}  // namespace mfasp
