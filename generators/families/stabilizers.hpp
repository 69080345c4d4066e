// Graphs that are stabilizer instances as they stand.
#pragma once

#include <vector>

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> stabilizer_families();

}  // namespace mfasp
