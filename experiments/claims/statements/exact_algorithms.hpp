// Theorems 3 and 4: the paper's exact algorithms, against brute force where it reaches.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> exact_algorithm_claims();

}  // namespace mfasp
