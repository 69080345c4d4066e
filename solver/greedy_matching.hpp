// A near-maximum matching in linear time, from which the blossom algorithm starts.
#pragma once

#include "mfasp/graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {

[[nodiscard]] Mates greedy_matching(const Graph& graph);

}  // namespace mfasp
