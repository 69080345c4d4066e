// A kernel as a network of small tables, which is what the dynamic program works on.
//
// A solution takes one row of each table, such that the states combine at every node. Its value is
//
//   the constant + the costs of its rows
//                + the shares of the variables in S that its rows have not paid
//                + the price of each place that is left empty at a seat.
//
// No term but the constant is ever negative, so the constant is a lower bound. Each variable's
// weight is shared out among its tables. Other shares and prices change no solution's value, but
// give another constant: they are the multipliers of a Lagrangian relaxation.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/elimination/table.hpp"
#include "solver/search/elimination/trail.hpp"

namespace mfasp {

/// Told the rough number of steps that some work has taken. It may throw to end the work.
using CountSteps = std::function<void(std::size_t)>;

struct Network {
  /// The kernel's variables come first.
  std::vector<SharedNode> nodes;
  std::vector<StateTable> tables;
  Amount constant = 0;
  /// All amounts are the kernel's, times this.
  Amount scale = 1;
  Trail trail{};
  /// The variables of S that belong to no table any more.
  Index chosen = no_index;
};

/// It has the same optimum as the kernel. Nothing if its counts are so large that the tables
/// cannot list each number of copies.
[[nodiscard]] std::optional<Network> network_of(const Kernel& kernel,
                                                const CountSteps& count_steps);

}  // namespace mfasp
