// Dynamic programming over a tree decomposition of the kernel, in exact integers.
//
// | File        | Holds                                                          |
// |-------------|----------------------------------------------------------------|
// | network     | the kernel as small tables, and what a solution of those costs |
// | orders      | the tree decomposition, and the estimate of its tables         |
// | join        | two tables become one, and the rows that may be dropped        |
// | eliminator  | the joins along an order, the lower bound and the memory limit |
// | multipliers | the prices that let most rows be dropped                       |
// | trail       | the way back to S                                              |
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// What one pass of the dynamic program has shown.
struct EliminationResult {
  /// A solution that is worth at most `value`, which is at most the ceiling.
  std::optional<Choice> choice{};
  Amount value = unreachable;
  /// No solution up to the ceiling lies below this.
  Amount bound = -unreachable;
  /// Whether `choice` is optimal, or, if there is none, no solution is as low as the ceiling.
  bool exact = false;
};

/// One exact pass, which ends as soon as a table would need more than so many rows. It does not
/// begin if no order makes that unlikely. The seed breaks ties.
[[nodiscard]] EliminationResult eliminate_if_narrow(const Kernel& kernel, Amount ceiling,
                                                    std::size_t rows, std::uint64_t seed,
                                                    Worker& worker);

/// That pass as a search. Where the kernel is too wide, it gives up at little cost.
Ending search_if_narrow(const Kernel& kernel, Worker& worker);

/// For a wider kernel. It eliminates the cheap nodes, and bounds the rest by multipliers. If the
/// rest has an order at all, it makes passes with ever more rows. Each keeps the cheapest rows, and
/// so gives a solution and a bound, until one drops no row that could beat the best solution.
Ending search_by_widening(const Kernel& kernel, Worker& worker);

}  // namespace mfasp
