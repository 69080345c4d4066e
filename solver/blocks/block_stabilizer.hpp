// The way from a plan to a stabilizer in block form.
#pragma once

#include <vector>

#include "mfasp/block_graph.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/plan.hpp"

namespace mfasp {

[[nodiscard]] BlockStabilizer realise(const BlockGraph& graph,
                                      const BlockDecomposition& decomposition, const Plan& plan);

/// How many vertices of each part the matching exposes.
[[nodiscard]] std::vector<Count> exposed_in_parts(const BlockStabilizer& feasible);

}  // namespace mfasp
