// Small graphs that are hard to stabilize as they stand.
#pragma once

#include <vector>

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> household_families();

}  // namespace mfasp
