// The sharp factors of the two maps back, which docs/reductions.md proves beyond the paper.
#pragma once

#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Claim> sharp_factor_claims();

}  // namespace mfasp
