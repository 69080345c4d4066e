// Covers of a reduction's source: the size of a least one, and poor ones to map forward.
#pragma once

#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

/// The optimum of the source, by brute force where that reaches.
[[nodiscard]] Index source_optimum(const Recipe& recipe);

/// All members, less each of `order` in turn that the others can do without.
[[nodiscard]] Members minimal_cover(const Maps& maps, const std::vector<Index>& order);

/// About a third of the members stay in it, whether they are needed or not.
[[nodiscard]] Members random_wasteful_cover(Random& random, const Maps& maps);

}  // namespace mfasp
