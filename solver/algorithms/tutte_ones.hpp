// The algorithm `tutte-ones`, which puts y = 1 on the whole Tutte set.
#pragma once

#include "solver/algorithms/problem.hpp"

namespace mfasp {

[[nodiscard]] Outcome solve_tutte_ones(const Problem& problem);

}  // namespace mfasp
