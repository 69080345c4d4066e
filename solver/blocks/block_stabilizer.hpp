// From a plan to a stabilizer in block form, and from any such stabilizer to a normal one.
#pragma once

#include "solver/blocks/decomposition.hpp"

namespace mfasp {

[[nodiscard]] BlockStabilizer realise(const BlockGraph& graph,
                                      const BlockDecomposition& decomposition, const Plan& plan);

/// A stabilizer with properties (a) to (d) that costs no more than `feasible`.
[[nodiscard]] BlockStabilizer normalize(const BlockGraph& graph,
                                        const BlockDecomposition& decomposition,
                                        const BlockStabilizer& feasible);

/// How many vertices of each part the matching exposes.
[[nodiscard]] std::vector<Count> exposed_in_parts(const BlockStabilizer& feasible);

}  // namespace mfasp
