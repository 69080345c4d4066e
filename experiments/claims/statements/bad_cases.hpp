// Searches for bad cases of the two approximation algorithms and of the two maps back. Every case
// on the way is checked against its bound.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> bad_case_claims();

}  // namespace mfasp
