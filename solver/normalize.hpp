// Theorem 5 made constructive.
#pragma once

#include "core/solution.hpp"
#include "solver/matching.hpp"

namespace mfasp {

/// A stabilizer with properties (a) to (d) that costs no more than `certified`, which must have
/// its matching and its cover.
[[nodiscard]] Stabilizer normalize(const Graph& graph, const Decomposition& decomposition,
                                   const Solution& certified);

/// The first of properties (a) to (d) that a feasible stabilizer lacks, as its letter.
[[nodiscard]] std::optional<char> missing_property(const Decomposition& decomposition,
                                                   const Stabilizer& stabilizer);

}  // namespace mfasp
