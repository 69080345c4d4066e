// A graph vertex by vertex, with its decomposition and perhaps a stabilizer.
#pragma once

#include <optional>
#include <string>

#include "core/solution.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// The solution must be feasible and have its witness. Without one, a maximum matching is shown.
[[nodiscard]] std::string graph_picture(const NamedGraph& named,
                                        const std::optional<Solution>& solution);

}  // namespace mfasp
