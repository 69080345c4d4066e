// Deciding whether another's subsidies stabilize a graph, with or without their witness.
#pragma once

#include <optional>
#include <string>

#include "core/solution.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Why `solution` is not feasible, or nothing. A missing matching or cover is computed from c and
/// filled in. Each value may be off by `tolerance`.
[[nodiscard]] std::optional<std::string> check_and_complete(const Graph& graph, Solution& solution,
                                                            const Names& names = Names(0),
                                                            const Fraction& tolerance = 0);

}  // namespace mfasp
