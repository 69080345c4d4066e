// The reduction from Set Cover (Theorem 17).
#pragma once

#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

/// Throws InputError for a bad problem.
[[nodiscard]] Maps maps_of(const SetCover& problem);

}  // namespace mfasp
