// Stability with any weights, against brute force.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "core/fraction.hpp"
#include "core/random.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stability.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

/// The best of all ways to take each edge from `at` on by a multiple of `step` halves. A heaviest
/// fractional matching is half-integral, and worth as much as a least fractional vertex cover.
Fraction heaviest(const std::vector<EdgeWeight>& edges, std::size_t at, std::vector<int> room,
                  int step) {
  if (at == edges.size()) return 0;
  const auto& [edge, weight] = edges[at];
  Fraction best = 0;
  for (int halves = 0; room[edge.u] >= 0 && room[edge.v] >= 0; halves += step) {
    best = std::max(best, weight * Fraction(halves, 2) + heaviest(edges, at + 1, room, step));
    if (edge.u == edge.v) break;
    room[edge.u] -= step;
    room[edge.v] -= step;
  }
  return best;
}

TEST(WeightedStability, AgreesWithBruteForce) {
  Random random(38);
  int unstable = 0;
  for (int round = 0; round < 200; ++round) {
    const Vertex n = random.between(3, 6);
    std::vector<EdgeWeight> edges(random.between(3, 8));
    for (auto& [edge, weight] : edges) {
      edge.u = random.below(n);
      edge.v = random.below(n);
      const int twelfths = random.chance(1, 8) ? -random.below(3) : 12 + random.below(9);
      weight = Fraction(twelfths, 12);
    }

    const Stability found = stability(n, edges);
    const std::vector<int> room(n, 2);
    ASSERT_EQ(found.matching_value, heaviest(edges, 0, room, 2)) << round;
    ASSERT_EQ(found.cover_value, heaviest(edges, 0, room, 1)) << round;
    ASSERT_EQ(found.stable, found.matching_value == found.cover_value);
    if (!found.stable) ++unstable;
  }
  EXPECT_GT(unstable, 5);
}

TEST(WeightedStability, IsExactUpToItsLimit) {
  const auto triangle = [](const Fraction& leg, const Fraction& base) {
    return stability(3, {{{0, 1}, leg}, {{1, 2}, leg}, {{0, 2}, base}});
  };
  const Fraction tiny(1, power_of_ten(26));
  EXPECT_TRUE(triangle(1, 2).stable);
  EXPECT_FALSE(triangle(1, Fraction(2) - tiny).stable);
  EXPECT_TRUE(triangle(exact_limit / 2, exact_limit).stable);
  EXPECT_FALSE(triangle(exact_limit / 2, exact_limit - 1).stable);
  EXPECT_TRUE(contains(error_of([&] { triangle(tiny, 100); }), "27 digits"));
  EXPECT_TRUE(contains(error_of([] { (void)stability(1, {{{0, 1}}}); }), "outside the graph"));
  EXPECT_EQ(stability(Graph(3, {{0, 1}, {1, 2}, {0, 2}})).cover_value, Fraction(3, 2));
}

}  // namespace
}  // namespace mfasp
