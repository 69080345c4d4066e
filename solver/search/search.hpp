// Searching one block of the kernel for a good or a best S. Its shape decides how.
#pragma once

#include "core/race/race.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

/// A good S near `start`, which need not be feasible, from a few passes. Deterministic.
[[nodiscard]] Incumbent first_solution(const Kernel& kernel, const Choice& start, const Stop& stop);

/// With `bound`, the search ends after the bound at its root.
enum class Goal { bound, proof };

/// Each sets the search and the walker, if the kernel has its shape. They refer to the kernel.
bool use_covering(const Kernel& kernel, Goal goal, Racers& racers);
bool use_counting(const Kernel& kernel, Goal goal, Racers& racers);
bool use_general(const Kernel& kernel, Goal goal, Racers& racers);

/// By the first of those that fits.
[[nodiscard]] Racers racers_for(const Kernel& kernel, Goal goal);

/// A number that divides the difference of any two values of the kernel.
[[nodiscard]] Amount value_step(const Kernel& kernel);

}  // namespace mfasp
