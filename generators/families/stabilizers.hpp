// Graphs that are stabilizer instances as they stand.
#pragma once

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> stabilizer_families();

}  // namespace mfasp
