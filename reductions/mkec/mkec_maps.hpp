// The reduction from Minimum k-Edge Coverage (Theorem 13).
#pragma once

#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

/// Throws InputError for a bad problem.
[[nodiscard]] Maps maps_of(const Mkec& problem);

}  // namespace mfasp
