// Formulas of parity equations as sources for Set Cover. Gaussian elimination solves both families,
// for a solver that recovers the equations.
#pragma once

#include <vector>

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> parity_families();

}  // namespace mfasp
