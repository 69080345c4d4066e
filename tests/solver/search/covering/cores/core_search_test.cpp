// The core-guided search, against brute force and published values.
#include "solver/search/covering/cores/core_search.hpp"

#include <gtest/gtest.h>

#include <bit>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/tuning.hpp"
#include "tests/basics.hpp"
#include "tests/solver/search/covering/alone.hpp"

namespace mfasp {
namespace {

const Searches by_cores = only(search_by_cores);
const Searches by_neighbourhoods = only(search_by_cores_in_neighbourhoods);

TEST(Covering, CoresAgreeWithBruteForceAndWithBranchAndBound) {
  SKIP_WITHOUT_CADICAL();
  expect_brute_force(by_cores, 4);
  expect_agreement_with_branch_and_bound(by_cores, 3);
}

/// The closed neighbourhoods of a grid, whose covers are its dominating sets.
Covering grid(Index height, Index width) {
  Lists rows;
  for (Index v = 0; v < height * width; ++v) {
    if (v >= height) rows.add(v - height);
    if (v % height > 0) rows.add(v - 1);
    rows.add(v);
    if (v % height + 1 < height) rows.add(v + 1);
    if (v + height < height * width) rows.add(v + height);
    rows.close();
  }
  return {rows, std::vector<Amount>(rows.size(), 1)};
}

TEST(Covering, CoresInNeighbourhoodsAgreeWithBruteForceAndWithKnownGrids) {
  SKIP_WITHOUT_CADICAL();
  expect_brute_force(by_neighbourhoods, 4);
  expect_agreement_with_branch_and_bound(by_neighbourhoods, 3);
  // Jacobson and Kinch (1984): three rows of n need (3 n + 4) / 4 vertices, and four rows need n.
  expect_optimum(grid(3, 200), by_neighbourhoods, 151);
  expect_optimum(grid(4, 30), by_neighbourhoods, 30);
}

/// Adds a variable for each vector of 5 bits but 0, and for each such vector a row of those whose
/// product with it is odd. Variables cover these rows exactly if they span the space, so it
/// takes 5.
Covering beside_a_vector_space(const Covering& covering) {
  constexpr Index vectors = 31;
  const Index before = count_of(covering.weight);
  Lists rows = covering.rows;
  for (Index a = 1; a <= vectors; ++a) {
    for (Index b = 1; b <= vectors; ++b) {
      if (std::popcount(a & b) % 2 == 1) rows.add(before + b - 1);
    }
    rows.close();
  }
  return {rows, std::vector<Amount>(before + vectors, 1)};
}

TEST(Covering, CoresTurnToNeighbourhoodsAtAHardQuestionOfALargeCovering) {
  SKIP_WITHOUT_CADICAL();
  constexpr Index width = 324;
  const Covering covering = beside_a_vector_space(grid(3, width));
  ASSERT_GE(covering.weight.size(), tuning::least_for_neighbourhoods);

  // The first stage depends on no clock. Since it gives up, the proof comes from the second.
  ASSERT_EQ(alone(covering, only(search_by_easy_cores)), -1);
  EXPECT_EQ(alone(covering, by_cores), (3 * width + 4) / 4 + 5);
}

}  // namespace
}  // namespace mfasp
