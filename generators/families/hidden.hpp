// Sources with a planted solution that is far better than what can be found. Every vertex, set and
// element has the same degree, and the numbering is random, so neither gives the solution away.
#pragma once

#include <vector>

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> hidden_families();

}  // namespace mfasp
