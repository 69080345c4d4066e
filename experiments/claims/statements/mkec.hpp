// Theorem 13 and Lemmas 14 to 16: the reduction from Minimum k-Edge Coverage, in Section 3.1.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> mkec_claims();

}  // namespace mfasp
