// Deciding whether a solution stabilizes a graph, with or without a certificate.
#pragma once

#include "core/solution.hpp"

namespace mfasp {

/// Why `solution` is not feasible, or nothing. A missing matching or cover is computed from c and
/// filled in. Each value may be off by `tolerance`.
[[nodiscard]] std::optional<std::string> certify(const Graph& graph, Solution& solution,
                                                 const Names& names = Names(0),
                                                 const Fraction& tolerance = 0);

}  // namespace mfasp
