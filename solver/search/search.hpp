// Searching one block of the kernel for a good or a best S.
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/milp/race.hpp"

namespace mfasp {

/// A good S near `start`, which need not be feasible, after about `work` steps. Deterministic.
[[nodiscard]] Incumbent local_search(const Kernel& kernel, const Choice& start, std::size_t work,
                                     const Stop& stop);

/// Branch and bound for any kernel.
void branch_search(const Kernel& kernel, Race& race);

/// Whether the kernel is a weighted hitting set problem: no seats, no rewards, and in each piece
/// options of one cost and one variable each.
[[nodiscard]] bool is_hitting_set(const Kernel& kernel);
/// Branch and bound for such a kernel.
void hitting_search(const Kernel& kernel, Race& race);

/// Both searches recurse once for each variable that they decide.
inline constexpr std::size_t most_search_variables = 4096;

/// A number that divides the difference of any two values of the kernel.
[[nodiscard]] Amount value_step(const Kernel& kernel);

}  // namespace mfasp
