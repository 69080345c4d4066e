// The algorithm that is within a factor OPT of the optimum.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

/// Theorem 2, and Lemmas 22 to 25, which prove it.
[[nodiscard]] std::vector<Claim> opt_approx_claims();
/// That its analysis is tight.
[[nodiscard]] std::vector<Claim> tight_opt_approx_claims();

}  // namespace mfasp
