// The algorithm that sets y = 1 on the whole Tutte set.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

/// Its bound as the introduction states it, and the chains of triangles that pass that.
[[nodiscard]] std::vector<Claim> introduction_claims();
/// Theorem 28.
[[nodiscard]] std::vector<Claim> tutte_ones_claims();

}  // namespace mfasp
