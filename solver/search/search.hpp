// Searching a subkernel for a good or a best S. Its shape decides how.
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/search/counting/counting.hpp"
#include "solver/search/covering/covering.hpp"

namespace mfasp {

/// A relaxation. Whatever the seats are, a fixed number of pieces stand, and S must hold a need of
/// each; this forgets which can stand together. A node is one unit of a variable's weight. Nothing
/// unless there are no rewards, all options cost the same, each piece has one at most, and each
/// need weighs one unit or two.
[[nodiscard]] std::optional<Counting> as_counting(const Kernel& kernel);

/// A good S near `start`, which need not be feasible, from a few passes. Deterministic.
[[nodiscard]] Incumbent first_solution(const Kernel& kernel, const Choice& start, const Stop& stop);

/// Both refer to the kernel. The second are those of the first shape that fits.
[[nodiscard]] Racers general_racers(const Kernel& kernel, Goal goal);
[[nodiscard]] Racers racers_for(const Kernel& kernel, Goal goal);

// The searches that take any kernel. Each step costs a pass over it.

[[nodiscard]] Incumbent ruin_and_repair_briefly(const Kernel& kernel, const Choice& start,
                                                const Stop& stop);
[[nodiscard]] Walker ruin_and_repair_walker(const Kernel& kernel, const Choice& start,
                                            std::uint64_t seed);

Ending search_any_kernel(const Kernel& kernel, Goal goal, Lane& lane);

}  // namespace mfasp
