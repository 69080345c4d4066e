// All claims, and finding them by name.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/claim.hpp"

namespace mfasp {

/// By the paper's sections, and then our own.
[[nodiscard]] const std::vector<Claim>& claims();

/// All claims if there are no names. Case and punctuation do not matter: "Theorem 13" will do.
[[nodiscard]] std::vector<Claim> claims_named(const std::vector<std::string>& names);

/// Throws InputError, which names those that do, unless the claim can be tested on one source.
void require_takes_source(const Claim& claim);

}  // namespace mfasp
