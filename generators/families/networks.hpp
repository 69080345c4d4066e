// Models of growing networks, as stabilizer instances. Their many triangles make them unstable.
#pragma once

#include <vector>

#include "generators/families/family.hpp"

namespace mfasp {

[[nodiscard]] std::vector<Family> network_families();

}  // namespace mfasp
