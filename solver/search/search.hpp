// Searching one block of the kernel for a good or a best S.
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/milp/race.hpp"

namespace mfasp {

/// How long local search goes on: a few passes over the kernel, or about a hundred times as long.
enum class Effort { quick, patient };

/// A good S near `start`, which need not be feasible. Deterministic.
[[nodiscard]] Incumbent local_search(const Kernel& kernel, const Choice& start, Effort effort,
                                     const Stop& stop);

/// Branch and bound for any kernel.
void branch_search(const Kernel& kernel, Race& race);

/// Whether the kernel is a weighted hitting set problem: it has no rewards, and every piece is a
/// row.
[[nodiscard]] bool is_hitting_set(const Kernel& kernel);
/// Branch and bound for such a kernel.
void hitting_search(const Kernel& kernel, Race& race);

/// Both searches recurse once for each variable that they decide.
inline constexpr std::size_t most_search_variables = 4096;

/// A number that divides the difference of any two values of the kernel.
[[nodiscard]] Amount value_step(const Kernel& kernel);

}  // namespace mfasp
