// The search for vertex covers, against brute force and published values.
#include "solver/search/covering/cliques/clique_search.hpp"

#include <gtest/gtest.h>

#include <array>
#include <bit>
#include <cstddef>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "tests/basics.hpp"
#include "tests/solver/search/covering/alone.hpp"

namespace mfasp {
namespace {

const Searches by_cliques = only(search_by_cliques);

TEST(Covering, CliquesAgreeWithBruteForceAndWithBranchAndBound) {
  expect_brute_force(by_cliques, 2);
  expect_agreement_with_branch_and_bound(by_cliques, 2);
}

TEST(Covering, WeightedCliquesFoldSparseGraphs) {
  Random random(8);
  for (int round = 0; round < case_count(300) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Index n = random.between(12, 40);
    const Index rows = n * random.between(2, 6) / 2;
    const Covering covering = random_covering(random, n, rows, 2, round % 2 == 0 ? 8 : 1'000'000);
    expect_optimum(covering, by_cliques, alone(covering, by_branch_and_bound));
  }
}

/// Words of this length, with a row for any two that differ in fewer than `distance` places.
Covering near_words(Index length, int distance) {
  Lists rows;
  for (Index a = 0; a < 1U << length; ++a) {
    for (Index b = a + 1; b < 1U << length; ++b) {
      if (std::popcount(a ^ b) < distance) rows.add_list(std::array{a, b});
    }
  }
  return {rows, std::vector<Amount>(std::size_t{1} << length, 1)};
}

TEST(Covering, CliquesFindTheLargestBinaryCodes) {
  // The known sizes A(8, 4) = 16, A(9, 6) = 4 and A(10, 2) = 512, one for each width of bitset.
  EXPECT_EQ(alone(near_words(8, 4), by_cliques), 256 - 16);
  EXPECT_EQ(alone(near_words(9, 6), by_cliques), 512 - 4);
  EXPECT_EQ(alone(near_words(10, 2), by_cliques), 1024 - 512);
}

TEST(Covering, CliquesIgnoreVariablesThatAreInNoRow) {
  EXPECT_EQ(alone({near_words(4, 2).rows, std::vector<Amount>(5000, 1)}, by_cliques), 8);
}

}  // namespace

}  // namespace mfasp
