// What docs/reductions.md proves of the sparse variants, which the paper does not have.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> sparse_claims();

}  // namespace mfasp
