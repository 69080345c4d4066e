// Theorem 17 and Claims 18 to 21: the reduction from Set Cover, in Section 3.2.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> set_cover_claims();

}  // namespace mfasp
