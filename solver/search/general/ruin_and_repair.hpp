// The local search that takes any kernel. Each step costs a pass over it.
#pragma once

#include <cstdint>

#include "core/choice.hpp"
#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/local_search.hpp"

namespace mfasp {

/// It refers to `kernel`.
[[nodiscard]] LocalSearch ruin_and_repair(const Kernel& kernel, const Choice& start,
                                          std::uint64_t seed);

/// A solution near `start`, from a few steps of that search, and a simple bound. Deterministic.
[[nodiscard]] Incumbent ruin_and_repair_briefly(const Kernel& kernel, const Choice& start,
                                                const Stop& stop);

}  // namespace mfasp
