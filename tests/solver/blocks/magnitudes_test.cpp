// Block graphs with counts of every size that the manual allows.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

/// Classes of hubs, and as many of triangles that are each joined to three of them. Each count is
/// one to four times a power of ten from `low` to `high`, and a little more.
BlockGraph hubs_and_triangles(std::uint64_t seed, Index hubs, Index low, Index high) {
  Random random(seed);
  std::vector<BlockClass> classes;
  std::vector<BlockJoin> joins;
  for (Index at = 0; at < 2 * hubs; ++at) {
    const Count scale = power_of_ten(static_cast<int>(random.between(low, high)));
    const Count copies = scale * random.between(1, 4);
    classes.push_back({copies + random.below(std::min<Count>(scale, 100)), at < hubs ? 1 : 3});
    if (at < hubs) continue;
    const std::vector<Index> order = random.permutation(hubs);
    for (Index next = 0; next < 3; ++next) joins.push_back({at, order[next]});
  }
  return {classes, joins};
}

void expect_agreement(const BlockGraph& graph, unsigned threads) {
  const BlockSolveResult exact = solve_blocks(graph, {.threads = 1, .exact = true});
  ASSERT_EQ(exact.proof, Proof::exact);
  const BlockSolveResult found = solve_blocks(
      graph,
      {.threads = threads, .progress = [&](Half, Half bound) { EXPECT_LE(bound, exact.cost); }});
  EXPECT_EQ(found.cost, exact.cost);
  EXPECT_EQ(found.lower_bound, exact.cost);
}

TEST(Magnitudes, TheDefaultSearchAgreesWithTheExactOne) {
  for (Index seed = 0; seed < static_cast<Index>(case_count(1800) / 10) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    // The largest counts leave room for few classes below the limit on all vertices.
    const Index high = seed % 14;
    const Index hubs = high == 13 ? 6 : 20 + seed % 23;
    expect_agreement(hubs_and_triangles(seed, hubs, seed % 3 == 0 ? 0 : high, high), 1 + seed % 2);
  }
}

TEST(Magnitudes, CountsThatMisleadCbcDoNotChangeTheOptimum) {
  // If its bounds counted here, CBC would call a cost optimal that the exact search beats.
  expect_agreement(hubs_and_triangles(28, 50, 9, 9), 1);
}

std::string cost_or_error(const std::vector<BlockClass>& classes,
                          const std::vector<BlockJoin>& joins) {
  try {
    const BlockSolveResult result = solve_blocks({classes, joins});
    return result.proof == Proof::exact ? to_string(result.cost) : "unproved";
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(Magnitudes, TheLimitsHoldAtTheirEdges) {
  // Each triangle costs 1. A clique of s vertices costs (s - 1)/2.
  const Count third = most_class_vertices / 3;
  EXPECT_EQ(cost_or_error({{third, 3}, {1, 1}}, {}), "333333333333333");
  EXPECT_TRUE(contains(cost_or_error({{third, 3}, {2, 1}}, {}), "limit of 1e15"));
  EXPECT_EQ(cost_or_error({{1, most_class_vertices - 1}}, {}), "499999999999999");

  // Hosts are matched into their pendants, so one of the two triangles that they share is exposed.
  EXPECT_EQ(cost_or_error({{1, 1, most_pendant_size - 1}, {1, 3}}, {{0, 1}}), "1.5");
  EXPECT_TRUE(contains(cost_or_error({{1, 1, most_pendant_size + 1}}, {}), "limit of 1e20"));

  // Exposing one pendant triangle costs 1, and the large clique is far dearer.
  EXPECT_EQ(cost_or_error({{third, 1, 3}, {1, 101}}, {{0, 1}}), "1");
  EXPECT_TRUE(
      contains(cost_or_error({{third + 1, 1, 3}, {1, 101}}, {{0, 1}}), "small enough to expose"));

  const Count most_cost = power_of_ten(18);
  EXPECT_EQ((BlockStabilizer{{}, {{0, 0, most_cost, {2}}}}.cost()),
            Half{2'000'000'000'000'000'000});
  EXPECT_TRUE(contains(error_of([&] {
                         (void)BlockStabilizer{{}, {{0, 0, 2 * most_cost + 1, {1}}}}.cost();
                       }),
                       "limit of 1e18"));
}

}  // namespace
}  // namespace mfasp
