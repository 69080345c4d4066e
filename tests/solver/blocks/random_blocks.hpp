// Small random block graphs, and the check of a stabilizer on both forms of one.
#pragma once

#include <gtest/gtest.h>

#include <optional>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

inline BlockGraph random_blocks(Random& random) {
  const Index count = random.between(1, 9);
  const Index most_copies = random.between(1, 7);
  std::vector<BlockClass> classes(count);
  for (BlockClass& one : classes) {
    one.copies = random.chance(1, 3) ? 1 : random.between(1, most_copies);
    one.size = random.chance(1, 2) ? 1 : 1 + 2 * random.between(1, 2);
    if (one.vertices() < 7 && random.chance(1, 5)) one.pendant = 1 + 2 * random.between(0, 4);
  }
  std::vector<BlockJoin> joins;
  const Index density = random.between(1, 5);
  for (Index one = 0; one < count; ++one) {
    for (Index first = one + 1; first < count; ++first) {
      if (!random.chance(density, 10)) continue;
      const Index last = random.chance(1, 4) ? random.between(first, count - 1) : first;
      joins.push_back({one, first, last});
      first = last;
    }
  }
  return {classes, joins};
}

inline void expect_feasible(const BlockGraph& blocks, const Graph& graph,
                            const BlockStabilizer& found) {
  ASSERT_EQ(first_block_violation(blocks, found), std::nullopt);
  const Stabilizer whole = expand(blocks, found);
  EXPECT_EQ(first_violation(graph, whole), std::nullopt);
  EXPECT_EQ(whole.cost(), found.cost());
}

}  // namespace mfasp
