// A construction as in the paper's Figures 1 and 2: one node a group, one line a complete join.
// A small one is drawn in layers beside its source. Each cycle then lies in one row, so that its
// joins leave downwards and cross none of its edges. A larger one is laid out by springs, and a
// join to the whole Tutte set is then stated instead of drawn.
#pragma once

#include <optional>
#include <string>

#include "drawing/marks.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

/// A small reduction is drawn beside its source.
[[nodiscard]] std::string reduction_picture(const Recipe& recipe, const Maps& maps,
                                            const std::optional<Marks>& marks);

}  // namespace mfasp
