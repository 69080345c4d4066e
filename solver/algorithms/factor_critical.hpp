// The algorithm `factor-critical`, which is exact.
#pragma once

#include "solver/algorithms/problem.hpp"

namespace mfasp {

/// Throws InputError if the graph is not factor-critical.
[[nodiscard]] Outcome solve_factor_critical(const Problem& problem);

}  // namespace mfasp
