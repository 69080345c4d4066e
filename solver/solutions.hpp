// Other people's solutions: deciding whether one stabilizes a graph, and giving it the form of
// Theorem 5.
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

/// Why `solution` is not feasible, or nothing. A missing matching or cover is computed from c and
/// filled in. Each value may be off by `tolerance`.
[[nodiscard]] std::optional<std::string> check_and_complete(const Graph& graph, Solution& solution,
                                                            const Names& names = Names(0),
                                                            const Fraction& tolerance = 0);

}  // namespace mfasp
