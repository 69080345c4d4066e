// The paper's bounds on the number of vertices of its two constructions.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> mkec_size_claims();
[[nodiscard]] std::vector<Claim> set_cover_size_claims();

}  // namespace mfasp
