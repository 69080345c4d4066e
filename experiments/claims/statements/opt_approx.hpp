// The algorithm that is within a factor OPT of the optimum.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

/// Theorem 2, and that it is tight.
[[nodiscard]] std::vector<Claim> opt_approx_claims();
/// Lemmas 22 to 25, which prove it.
[[nodiscard]] std::vector<Claim> opt_approx_lemmas();

}  // namespace mfasp
