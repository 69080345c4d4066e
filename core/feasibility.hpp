// Checking a solution against its witness, the matching M and the cover y.
#pragma once

#include <optional>
#include <string>

#include "core/amount.hpp"
#include "core/solution.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Checks whichever of c, M and y are present. With all three it is a full check.
/// An inequality or equation may be off by `slack`, in the solution's units.
[[nodiscard]] std::optional<std::string> first_violation(const Graph& graph,
                                                         const Solution& solution,
                                                         const Names& names, Wide slack = 0);

}  // namespace mfasp
