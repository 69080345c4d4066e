// The algorithms that work on the kernel.
#pragma once

#include "solver/algorithms/problem.hpp"

namespace mfasp {

/// `auto`.
[[nodiscard]] Outcome solve_exactly(const Problem& problem);
/// `heuristic`.
[[nodiscard]] Outcome solve_heuristically(const Problem& problem);
/// The heuristic with a short local search only.
[[nodiscard]] Outcome solve_quickly(const Problem& problem);

}  // namespace mfasp
