// The dense search, on small coverings and at the largest sizes and weights that it is given.
#include "solver/search/covering/dense/dense_search.hpp"

#include <gtest/gtest.h>

#include <array>
#include <cstddef>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/race.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"
#include "tests/basics.hpp"
#include "tests/solver/search/covering/alone.hpp"

namespace mfasp {
namespace {

Searches by_dense_rows(Instructions instructions, std::size_t workers) {
  return [=](const Covering& covering) {
    return std::vector<Search>(workers, dense_search(covering, instructions));
  };
}

TEST(Covering, DenseRowsAgreeWithBruteForceOnBothKindsOfInstructions) {
  expect_brute_force(by_dense_rows(Instructions::fastest, 1), 8);
  expect_brute_force(by_dense_rows(Instructions::portable, 1), 7);
}

TEST(Covering, DenseRowsAgreeWithBranchAndBoundInAnyNumberOfWorkers) {
  Random random(5);
  for (int round = 0; round < case_count(300) / 5 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    // The sizes pass a word of rows and a block of variables. Some pass 2,114 rows, where the
    // multipliers get coarser.
    const Index n = round % 20 == 19 ? 16 : random.between(25, 70);
    const Index count = round % 20 == 19 ? 5000 : random.between(50, 200);
    Lists rows;
    while (rows.size() < count) {
      std::vector<Index> row = random.permutation(n);
      row.resize(random.between(n / 3, n / 2));
      sort_unique(row);
      rows.add_list(row);
    }
    const Amount heaviest = std::array<Amount, 3>{1, 6, 1'000'000'000'000}[random.below(3U)];
    std::vector<Amount> weights;
    while (weights.size() < n) weights.push_back(1 + random.below(heaviest));
    const Covering covering(rows, weights);
    const Amount optimum = alone(covering, by_branch_and_bound);
    expect_optimum(covering, by_dense_rows(Instructions::portable, 1), optimum);
    expect_optimum(covering, by_dense_rows(Instructions::fastest, 3), optimum);
  }
}

struct BlowUp {
  Covering covering;
  /// The cover of all whole copies.
  Choice start;
};

/// A large covering with the optimum of a small one. Each row is a copy of a small row, and each
/// variable a copy of a small variable, with its weight or more. One copy of each variable is
/// whole: it has that weight, and all copies of its rows. The other copies have only some of them.
///
/// So the whole copies of a small cover are a cover. And the originals of a cover are a small cover
/// that weighs no more, since each small row has a copy.
BlowUp blow_up(const Covering& small, Index rows, Index variables, Random& random) {
  const Index originals = count_of(small.weight);
  // Copy c of the small variable v has the number place[c * originals + v]. Copy 0 is whole.
  const std::vector<Index> place = random.permutation(variables);
  std::vector<Amount> weights(variables);
  Choice start(variables, 0);
  for (Index at = 0; at < variables; ++at) {
    const bool whole = at < originals;
    weights[place[at]] =
        small.unit * (small.weight[at % originals] + (whole ? 0 : random.below(2)));
    start[place[at]] = whole ? 1 : 0;
  }

  Lists all;
  for (const Index copy : random.permutation(rows)) {
    std::vector<Index> row;
    for (const Index v : small.rows[copy % small.rows.size()]) {
      for (Index at = v; at < variables; at += originals) {
        if (at == v || random.chance(1, 4)) row.push_back(place[at]);
      }
    }
    sort_unique(row);
    all.add_list(row);
  }
  return {{all, weights, small.base}, start};
}

/// Three of eight variables in each row, with weights from `lightest` to `heaviest`.
Covering small_covering(Random& random, Amount lightest, Amount heaviest) {
  constexpr Index variables = 8;
  Lists rows;
  while (rows.size() < 16) {
    std::vector<Index> row = random.permutation(variables);
    row.resize(3);
    sort_unique(row);
    rows.add_list(row);
  }
  std::vector<Amount> weights{lightest, heaviest};
  while (weights.size() < variables) {
    weights.push_back(lightest + random.below(heaviest - lightest + 1));
  }
  return {rows, weights};
}

/// The search must find the optimum when it is told of a cover just above, and then prove it.
void expect_optimum_of_blow_up(Index rows, Index variables, Amount lightest, Amount heaviest) {
  SCOPED_TRACE(
      concat(rows, " rows, ", variables, " variables, weights from ", lightest, " to ", heaviest));
  Random random(rows + variables);
  const Covering small = small_covering(random, lightest, heaviest);
  const Amount optimum = brute_force(small);
  const BlowUp large = blow_up(small, rows, variables, random);
  const Evaluate evaluate = [&](const Choice& choice) { return large.covering.value(choice); };

  for (const Instructions instructions : {Instructions::fastest, Instructions::portable}) {
    Incumbent best{large.start, optimum + 1};
    race(best, {evaluate, {dense_search(large.covering, instructions)}}, {});
    EXPECT_EQ(best.value, optimum);
    EXPECT_EQ(best.exact_bound, optimum);
  }
}

constexpr Index longest_side = tuning::most_dense_side;
constexpr auto other_side = static_cast<Index>(tuning::most_dense_cells / longest_side);
/// More than all vertices that a block graph may have.
constexpr Amount huge_weight = 10'000'000'000'000'000;

TEST(DenseSearch, SolvesABlowUpWithTheMostRows) {
  expect_optimum_of_blow_up(longest_side, other_side, 1, 1);
  expect_optimum_of_blow_up(longest_side, other_side, huge_weight / 2, huge_weight);
}

TEST(DenseSearch, SolvesABlowUpWithTheMostVariables) {
  expect_optimum_of_blow_up(other_side, longest_side, 1, 1);
  expect_optimum_of_blow_up(other_side, longest_side, huge_weight / 2, huge_weight);
}

TEST(DenseSearch, SolvesBlowUpsAroundTheSizeAtWhichMultipliersGetCoarser) {
  expect_optimum_of_blow_up(2114, 2114, 3, 7);
  expect_optimum_of_blow_up(2115, 2047, 3, 7);
}

TEST(DenseSearch, SolvesBlowUpsWithWeightsThatAreFarApartOrNearlyEqual) {
  for (const Index rows : {63U, 64U, 65U, 1000U}) {
    expect_optimum_of_blow_up(rows, 31, 1, huge_weight);
    expect_optimum_of_blow_up(rows, 64, huge_weight - 2, huge_weight);
  }
}

}  // namespace

}  // namespace mfasp
