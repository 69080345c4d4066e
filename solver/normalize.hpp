// Giving a solution the form of Theorem 5, which has the properties (a) to (d).
#pragma once

#include <optional>

#include "core/solution.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/matching.hpp"

namespace mfasp {

/// A stabilizer with properties (a) to (d) that costs no more than `feasible`, which must have
/// its witness: the matching and the cover.
[[nodiscard]] Stabilizer normalize(const Graph& graph, const Decomposition& decomposition,
                                   const Solution& feasible);

/// The first of properties (a) to (d) that a feasible stabilizer lacks, as its letter.
[[nodiscard]] std::optional<char> missing_property(const Decomposition& decomposition,
                                                   const Stabilizer& stabilizer);

}  // namespace mfasp
