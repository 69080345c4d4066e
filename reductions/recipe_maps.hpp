// From a recipe to the maps of its reduction.
#pragma once

#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

/// Throws InputError for a bad recipe.
[[nodiscard]] Maps maps_of(const Recipe& recipe);

}  // namespace mfasp
