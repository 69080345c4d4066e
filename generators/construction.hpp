// What the library's own code needs of constructions beyond the public header.
#pragma once

#include "mfasp/construction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

using Shape = Construction::Shape;
using Group = Construction::Group;
using Join = Construction::Join;

/// It does not check that each edge is given once.
[[nodiscard]] ExactSize size_of(const Construction& construction);

}  // namespace mfasp
