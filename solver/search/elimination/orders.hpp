// Orders in which to eliminate the nodes of a network, and how large they make the tables.
//
// Two nodes are neighbours if a table has both. Eliminating a node makes all its neighbours
// neighbours of each other, and their states together bound the rows of the table that results.
#pragma once

#include <cstdint>
#include <vector>

#include "core/index.hpp"
#include "solver/search/elimination/network.hpp"

namespace mfasp {

struct EliminationOrder {
  std::vector<Index> nodes;
  /// Whether it has all nodes. If not, any further one would make too wide a table.
  bool complete = false;
  /// The largest table has at most 2 to this power of rows.
  double width = 0;
  /// The same for all tables together.
  double total = 0;
};

/// Takes next the node that makes the fewest new neighbours, as long as the width allows it. That
/// suits a network that is nearly a tree. The seed breaks ties.
[[nodiscard]] EliminationOrder least_fill_order(const Network& network, double most_width,
                                                std::uint64_t seed, const CountSteps& count_steps);

/// After the cheapest nodes, it moves one front through the network from end to end. That suits a
/// long and thin network, and never joins two large tables.
[[nodiscard]] EliminationOrder sweep_order(const Network& network, double most_width,
                                           std::uint64_t seed, const CountSteps& count_steps);

}  // namespace mfasp
