// The branch and bound for covers, its bounds, and its branching on orbits.
#include "solver/search/covering/branch_and_bound.hpp"

#include <gtest/gtest.h>

#include <array>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/lagrangian_bound.hpp"
#include "solver/search/covering/open_rows.hpp"
#include "solver/search/covering/quick_bounds.hpp"
#include "tests/basics.hpp"
#include "tests/solver/search/covering/alone.hpp"

namespace mfasp {
namespace {

const Searches by_orbits = only(search_by_orbits);

TEST(Covering, BranchAndBoundAgreesWithBruteForceAtEveryMagnitudeOfWeight) {
  expect_brute_force(by_branch_and_bound, 5);
}

/// Random rows with all their shifts around each of some circles of variables.
Covering cyclic_covering(Random& random) {
  const Index length = random.between(3, 6);
  const Index circles = 12 / length;
  const Index count = random.between(1, 6);
  const Covering some = random_covering(random, length * circles, count, random.between(2, 5), 1);
  Lists rows;
  for (Index at = 0; at < some.rows.size() * length; ++at) {
    std::vector<Index> row;
    for (const Index v : some.rows[at / length]) {
      row.push_back(v / length * length + (v + at) % length);
    }
    sort_unique(row);
    rows.add_list(row);
  }
  std::vector<Amount> weights;
  for (Index circle = 0; circle < circles; ++circle) {
    weights.insert(weights.end(), length, random.between(1, 2));
  }
  // A weight that breaks the symmetry of the rows must be seen.
  if (random.chance(1, 3)) weights[random.below(weights.size())] += 2;
  return {rows, weights};
}

TEST(Covering, OrbitsAgreeWithBruteForceOrGiveUp) {
  Random random(6);
  int proved = 0;
  for (int round = 0; round < case_count(600) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Covering covering = cyclic_covering(random);
    if (alone(covering, by_orbits) == -1) continue;
    ++proved;
    expect_optimum(covering, by_orbits, brute_force(covering));
  }
  EXPECT_GT(proved, case_count(600) / 2);
  EXPECT_EQ(alone(random_covering(random, 40, 200, 4, 1), by_orbits), -1);
}

TEST(Covering, OrbitsProveTheSteinerSystemOn81Points) {
  // The lines of the affine space of dimension 4 over the field of 3. Its largest cap has 20 points
  // (Pellegrino, 1970).
  Lists rows;
  for (Index a = 0; a < 81; ++a) {
    for (Index b = a + 1; b < 81; ++b) {
      Index c = 0;
      for (Index unit = 1; unit < 81; unit *= 3) c += (6 - a / unit % 3 - b / unit % 3) % 3 * unit;
      if (c > b) rows.add_list(std::array{a, b, c});
    }
  }
  EXPECT_EQ(alone({rows, std::vector<Amount>(81, 1)}, by_orbits, 62), 81 - 20);
}

TEST(Covering, QuickBoundsNeverPassTheOptimum) {
  Random random(7);
  int sharper = 0;
  for (int round = 0; round < case_count(600); ++round) {
    const Index rows = random.between(5, 60);
    const Covering covering = random_covering(random, 9, rows, 3, round % 2 == 0 ? 1 : 9);
    const Amount optimum = covering.most_below(brute_force(covering) + 1);
    const std::vector<Index> stack = stacked(covering.rows);
    QuickBounds bounds(covering);
    bounds.survey({stack});
    EXPECT_FALSE(bounds.exceed(optimum, true) || bounds.exceed(optimum, false)) << round;
    sharper += bounds.exceed(optimum - 1, true) && !bounds.exceed(optimum - 1, false) ? 1 : 0;
  }
  EXPECT_GT(sharper, 0);
}

TEST(Covering, TheLagrangianBoundReachesTheLinearRelaxation) {
  // The vertex cover of a wheel with a perfect matching: the relaxation takes half of every vertex.
  constexpr Index rim = 101;
  Lists rows;
  for (Index v = 0; v < rim; ++v) {
    rows.add_list(std::array{v, rim});
    rows.add_list(v + 1 < rim ? std::array{v, v + 1} : std::array{0U, v});
  }
  const Covering covering(rows, std::vector<Amount>(rim + 1, 1));
  EXPECT_EQ(LagrangianBound(covering).raise({stacked(covering.rows)}, indices(rim + 1), 60, 2000,
                                            [](Amount) {}),
            51);
}

}  // namespace

}  // namespace mfasp
