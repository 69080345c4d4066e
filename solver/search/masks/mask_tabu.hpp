// The local search for a kernel with few variables.
#pragma once

#include <cstdint>

#include "core/choice.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/local_search.hpp"

namespace mfasp {

/// It refers to `kernel`, which must fit masks.
[[nodiscard]] LocalSearch mask_tabu(const Kernel& kernel, const Choice& start, std::uint64_t seed);

}  // namespace mfasp
