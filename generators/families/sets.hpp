// Set systems to serve as sources for Set Cover.
#pragma once

#include <vector>

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> set_families();

}  // namespace mfasp
