// Theorems 3 and 4: the paper's exact algorithms, against brute force where it reaches.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> factor_critical_claims();
[[nodiscard]] std::vector<Claim> fpt_claims();

}  // namespace mfasp
