// The local search for covers.
#pragma once

#include <cstdint>

#include "core/choice.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/local_search.hpp"

namespace mfasp {

/// It refers to `covering`. `start` need not be a cover.
[[nodiscard]] LocalSearch row_weighting(const Covering& covering, const Choice& start,
                                        std::uint64_t seed);

/// A cover near `start`, from a few passes of that search. Deterministic.
[[nodiscard]] Incumbent first_cover(const Covering& covering, const Choice& start);

}  // namespace mfasp
