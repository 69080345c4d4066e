// Each search alone on random kernels, against brute force.
#include "solver/search/kernel_portfolio.hpp"

#include <gtest/gtest.h>

#include <string>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/general/general_portfolio.hpp"
#include "solver/search/general/variable_branching.hpp"
#include "solver/search/kernel_shapes.hpp"
#include "solver/search/linear/diving.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/race.hpp"
#include "solver/search/worker.hpp"
#include "tests/basics.hpp"
#include "tests/solver/random_kernels.hpp"
#include "tests/solver/search/kernel_oracle.hpp"

namespace mfasp {
namespace {

/// Pieces with needs of up to two units. With `one_seat`, any of them can stand together.
Kernel counting_kernel(Random& random, bool one_seat) {
  Kernel kernel;
  const Index n = random.between(2, one_seat ? 11 : 6);
  for (VariableId v; v < n; ++v) kernel.variables.push_back({random.chance(1, 8) ? 6 : 3, {v}});
  kernel.capacity.assign(one_seat ? 1 : 2, 1);
  Index copies = 0;
  for (Index left = random.between(3, one_seat ? 45 : 6); left > 0; --left) {
    Need need = some_of(random, n, random.chance(1, 10) ? 0 : 2, 2);
    if (kernel.weight_of(need) > 6) need.pop_back();
    kernel.pieces.push_back({random.chance(1, 6) ? 2 : 1,
                             {{1, need}},
                             {SeatId(random.below(count_of(kernel.capacity)))}});
    copies += static_cast<Index>(kernel.pieces.back().count);
  }
  if (one_seat) kernel.capacity.front() = random.between(1, copies - 1);
  return kernel;
}

Kernel covering_kernel(Random& random) {
  Kernel kernel;
  const Index n = random.between(6, 11);
  const Index heaviest = random.chance(1, 2) ? 1 : 9;
  for (VariableId v; v < n; ++v) {
    kernel.variables.push_back({2 * Amount{random.between(1, heaviest)}, {v}});
  }
  for (Index left = random.between(5, 40); left > 0; --left) {
    Piece& piece = kernel.pieces.emplace_back();
    for (const VariableId v : some_of(random, n, 2, 4)) piece.options.push_back({1, {v}});
  }
  return kernel;
}

struct Outcome {
  Incumbent best;
  std::string failure;
};

/// From the poor start in which S is everything.
Outcome race_from_afar(const Kernel& kernel, const Portfolio& portfolio, const RaceRules& rules) {
  const Choice everything(kernel.variables.size(), 1);
  Incumbent best{everything, portfolio.evaluate(everything)};
  const RaceReport report = race(best, portfolio, rules);
  return {best, report.notice};
}

Kernel any_kernel(Random& random, int round) {
  if (round % 4 == 0) return covering_kernel(random);
  if (round % 4 == 1) return counting_kernel(random, round % 3 > 0);
  return random_kernel(random, round % 4 == 2);
}

TEST(Search, EachTreeAloneProvesTheOptimumAndEachRootBoundsIt) {
  Random random(11);
  int counted = 0;
  for (int round = 0; round < 4 * case_count(600) && !HasFailure(); ++round) {
    const Kernel kernel = any_kernel(random, round);
    const Amount optimum = round % 4 < 2 ? optimum_of(kernel) : brute_force(kernel).value;
    counted += as_counting(kernel) ? 1 : 0;
    for (const Goal goal : {Goal::proof, Goal::bound}) {
      // In its portfolio, the general tree only follows where elimination has given up.
      Portfolio tree = general_portfolio(kernel, goal);
      tree.searches = {
          [&](Worker& worker) { return search_by_variable_branching(kernel, goal, worker); }};
      for (const Portfolio& all : {portfolio_for(kernel, goal), tree}) {
        const Incumbent best = race_from_afar(kernel, {all.evaluate, {all.searches[0]}}, {}).best;
        EXPECT_LE(best.exact_bound, optimum) << round;
        if (goal == Goal::bound) continue;
        EXPECT_TRUE(best.value == optimum && best.proved()) << round;

        // From one step above the optimum, a search that prunes too much has no luck to help it.
        Incumbent close{best.choice, optimum + kernel.value_step()};
        race(close, {all.evaluate, {all.searches[0]}}, {});
        EXPECT_TRUE(close.value == optimum && close.proved()) << round;
      }
    }
  }
  EXPECT_GT(counted, case_count(600) / 2);
}

TEST(Search, TheRelaxationBoundsEachKernelAndMostlyFindsItsOptimum) {
  Random random(17);
  int met = 0;
  int found = 0;
  for (int round = 0; round < case_count(400); ++round) {
    const Kernel kernel = any_kernel(random, round);
    if (kernel.variables.empty()) continue;
    const Amount optimum = optimum_of(kernel);
    const Search relaxed = [&](Worker& worker) {
      return search_by_relaxation(model_of(kernel), worker);
    };
    const Incumbent best =
        race_from_afar(kernel, {general_portfolio(kernel, Goal::proof).evaluate, {relaxed}}, {})
            .best;
    EXPECT_LE(best.exact_bound, optimum) << round;
    met += best.exact_bound == optimum ? 1 : 0;
    found += best.value == optimum ? 1 : 0;
  }
  EXPECT_GT(met, case_count(400) / 2);
  EXPECT_GT(found, case_count(400) * 2 / 3);
}

TEST(Search, AllSearchesAtOnceProveTheOptimum) {
  Random random(16);
  for (int round = 0; round < case_count(300) && !HasFailure(); ++round) {
    const Kernel kernel = any_kernel(random, round);
    const RaceRules rules{
        .cores = [] { return 4U; }, .engine = round % 7 == 0 ? run_cbc : nullptr, .eager = true};
    const auto [best, failure] = race_from_afar(kernel, portfolio_for(kernel, Goal::proof), rules);
    EXPECT_EQ(best.value, round % 4 < 2 ? optimum_of(kernel) : brute_force(kernel).value) << round;
    EXPECT_TRUE(best.proved()) << round;
    EXPECT_EQ(failure, "") << round;
  }
}

TEST(Search, EachLocalSearchAloneFindsTheOptimum) {
  Random random(12);
  int missed = 0;
  for (int round = 0; round < 200; ++round) {
    const Kernel kernel = [&] {
      if (round % 3 == 0) return covering_kernel(random);
      if (round % 3 == 1) return counting_kernel(random, true);
      return random_kernel(random);
    }();
    Portfolio portfolio = portfolio_for(kernel, Goal::bound);
    portfolio.searches.clear();
    const Amount found =
        race_from_afar(kernel, portfolio, {.cores = [] { return 1U; }, .most_steps = 200'000})
            .best.value;
    missed += found == optimum_of(kernel) ? 0 : 1;
  }
  EXPECT_LE(missed, 4);
}

TEST(Search, CbcAloneFindsTheOptimumAndIsNoExactProof) {
  Random random(13);
  for (int round = 0; round < 100 && !HasFailure(); ++round) {
    const Kernel kernel = random_kernel(random, round % 3 == 0);
    const Portfolio all = portfolio_for(kernel, Goal::proof);
    const auto [best, failure] =
        race_from_afar(kernel, {.evaluate = all.evaluate, .model = all.model}, {});
    EXPECT_EQ(best.value, brute_force(kernel).value) << round;
    EXPECT_EQ(best.milp_bound, best.value) << round;
    EXPECT_EQ(best.exact_bound, -unreachable);
    EXPECT_EQ(failure, "") << round;
  }
}

}  // namespace
}  // namespace mfasp
