// Theorem 5, Lemma 11 and Proposition 12: what solutions look like, in Section 2.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> structure_claims();

}  // namespace mfasp
