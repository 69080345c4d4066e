// Theorem 1: the whole chain from stabilizers, through MkEC, to a densest subgraph of K vertices.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> densest_claims();

}  // namespace mfasp
