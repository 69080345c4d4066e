// The algorithm `opt-approx`, which is within min(OPT, sqrt |V|) times the optimum OPT.
#pragma once

#include "solver/algorithms/problem.hpp"

namespace mfasp {

/// Throws InputError if some component is a single vertex.
[[nodiscard]] Outcome solve_opt_approx(const Problem& problem);

}  // namespace mfasp
