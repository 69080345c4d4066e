// The source of a reduction, as a part of the reduction's picture.
#pragma once

#include <string>

#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

/// A graph as it is, and a set system with a line from each element to its sets. The members of the
/// cover are dark. Empty if the source is too large.
[[nodiscard]] std::string source_cluster(const Recipe& recipe, const Maps& maps,
                                         const Members& cover);

}  // namespace mfasp
