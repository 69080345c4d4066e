// The way from a subkernel into the searches. Its shape decides which it gets.
#pragma once

#include "core/choice.hpp"
#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// A good S near `start`, which need not be feasible, from a few passes. Deterministic.
[[nodiscard]] Incumbent first_solution(const Kernel& kernel, const Choice& start, const Stop& stop);

/// That of the first shape that fits: covering, counting or general. It refers to `kernel`.
[[nodiscard]] Portfolio portfolio_for(const Kernel& kernel, Goal goal);

}  // namespace mfasp
