// Running one search for covers with no help, and the values to compare it with.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/covering/branch_and_bound.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/race.hpp"
#include "solver/search/worker.hpp"
#include "tests/basics.hpp"

namespace mfasp {

inline Covering random_covering(Random& random, Index n, Index rows, Index longest,
                                Amount heaviest) {
  Lists all;
  while (all.size() < rows) {
    std::vector<Index> row = random.permutation(n);
    row.resize(random.between(2, longest));
    sort_unique(row);
    all.add_list(row);
  }
  std::vector<Amount> weights;
  while (weights.size() < n) weights.push_back(1 + random.below(heaviest));
  return {all, weights, 7};
}

inline Amount brute_force(const Covering& covering) {
  Amount best = unreachable;
  Choice choice(covering.weight.size());
  for (unsigned mask = 0; mask < 1U << choice.size(); ++mask) {
    for (Index v = 0; v < choice.size(); ++v) choice[v] = (mask >> v & 1) != 0 ? 1 : 0;
    best = std::min(best, covering.value(choice));
  }
  return best;
}

using Searches = std::function<std::vector<Search>(const Covering&)>;

inline Searches only(Ending (*search)(const Covering&, Worker&)) {
  return [=](const Covering& covering) {
    return std::vector<Search>{
        [&covering, search](Worker& worker) { return search(covering, worker); }};
  };
}

/// What the search proves with no help, or -1. It starts from the cover of all variables, which is
/// said to be worth `start` if that is given.
inline Amount alone(const Covering& covering, const Searches& searches,
                    std::optional<Amount> start = {}) {
  const Choice all(covering.weight.size(), 1);
  Incumbent best{all, start.value_or(covering.value(all))};
  race(best, {[&](const Choice& choice) { return covering.value(choice); }, searches(covering)},
       {.eager = true});
  return best.proved() ? best.value : -1;
}

inline const Searches by_branch_and_bound = only([](const Covering& covering, Worker& worker) {
  return search_by_branch_and_bound(covering, Goal::proof, worker);
});

/// From afar, a search that prunes too much may still stumble on the optimum. From one above, not.
inline void expect_optimum(const Covering& covering, const Searches& searches, Amount optimum) {
  EXPECT_EQ(alone(covering, searches), optimum);
  EXPECT_EQ(alone(covering, searches, optimum + 1), optimum);
}

inline void expect_brute_force(const Searches& searches, Index longest_row) {
  Random random(longest_row);
  for (int round = 0; round < case_count(600) && !testing::Test::HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const auto heaviest = static_cast<Amount>(power_of_ten(round % 3 == 0 ? 0 : round % 15));
    const Index rows = random.between(1, 45);
    const Covering covering =
        random_covering(random, 10, rows, random.between(2, longest_row), heaviest);
    expect_optimum(covering, searches, brute_force(covering));
  }
}

inline void expect_agreement_with_branch_and_bound(const Searches& searches, Index longest_row) {
  Random random(3);
  for (int round = 0; round < case_count(300) / 4 && !testing::Test::HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Index n = random.between(20, 44);
    const Index rows = n * random.between(1, 8);
    const Covering covering =
        random_covering(random, n, rows, random.between(2, longest_row), round % 4 == 0 ? 3 : 1);
    expect_optimum(covering, searches, alone(covering, by_branch_and_bound));
  }
}

}  // namespace mfasp
