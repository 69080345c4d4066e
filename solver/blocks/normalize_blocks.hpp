// Giving a stabilizer in block form the form of Theorem 5.
#pragma once

#include "mfasp/block_graph.hpp"
#include "solver/blocks/block_decomposition.hpp"

namespace mfasp {

/// A stabilizer with properties (a) to (d) that costs no more than `feasible`.
[[nodiscard]] BlockStabilizer normalize(const BlockGraph& graph,
                                        const BlockDecomposition& decomposition,
                                        const BlockStabilizer& feasible);

}  // namespace mfasp
