// A block graph: one node a class, one line a join.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mfasp/block_graph.hpp"

namespace mfasp {

/// `labels` names the classes, or is empty. The stabilizer must be feasible.
[[nodiscard]] std::string block_picture(const BlockGraph& graph,
                                        const std::vector<std::string>& labels,
                                        const std::optional<BlockStabilizer>& stabilizer);

}  // namespace mfasp
