// The dynamic program against brute force, and against branch and cut where that is too slow.
#include <gtest/gtest.h>

#include <cstddef>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cutting/cutting_search.hpp"
#include "solver/search/elimination/elimination_search.hpp"
#include "solver/search/elimination/eliminator.hpp"
#include "solver/search/elimination/network.hpp"
#include "solver/search/elimination/orders.hpp"
#include "tests/basics.hpp"
#include "tests/solver/random_kernels.hpp"
#include "tests/solver/search/kernel_oracle.hpp"

namespace mfasp {
namespace {

const CountSteps uncounted = [](std::size_t /*steps*/) {};

void expect_both_prove(const Kernel& kernel, Amount optimum) {
  expect_proof(kernel, search_if_narrow, optimum);
  expect_proof(kernel, search_by_widening, optimum);
}

/// Eliminates all nodes in the order that `draw` gives, and returns how that ended.
template <typename Draw>
Eliminator::Step eliminate_all(Eliminator& eliminator, const Network& network, Draw draw) {
  const EliminationOrder order = draw(network, 100, 1, uncounted);
  EXPECT_TRUE(order.complete);
  for (const Index node : order.nodes) {
    if (const auto step = eliminator.eliminate(node); step != Eliminator::Step::done) return step;
  }
  return Eliminator::Step::done;
}

TEST(Elimination, ProvesTheOptimumOfBruteForce) {
  Random random(21);
  for (int round = 0; round < case_count(600) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Kernel kernel = random_kernel(random, round % 5 == 0);
    expect_both_prove(kernel, brute_force(kernel).value);
  }
}

TEST(Elimination, TakesCountsAndTheLargestWeights) {
  Random random(22);
  for (int round = 0; round < case_count(600) / 6 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Amount heaviest = round % 2 == 0 ? 3 : 1'000'000'000'000'000;
    Kernel kernel = street_kernel(random, {7, 3, random.between(1, 4), heaviest});
    if (round % 3 == 0) {
      for (Piece& piece : kernel.pieces) piece.count *= 1'000'000'000;
      for (Amount& capacity : kernel.capacity) capacity *= 1'000'000'000;
    }
    // Nearly all its copies stand, whatever S is.
    if (round % 3 == 1) kernel.pieces.back().count = 1'000'000'007;
    expect_both_prove(kernel, optimum_of(kernel));
  }
}

TEST(Elimination, TakesNeedsTooLongForOneTable) {
  Random random(23);
  for (int round = 0; round < case_count(600) / 60 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    Kernel kernel = street_kernel(random, {12, 2});
    Need nearly_all;
    for (VariableId v(1); v < 12; ++v) nearly_all.push_back(v);
    kernel.rewards.push_back({random.between(1, 6), nearly_all});
    kernel.pieces.push_back({1, {{0, nearly_all}, {random.between(1, 6), {}}}, {}});
    expect_both_prove(kernel, optimum_of(kernel));
  }
}

TEST(Elimination, AHubAmongThousandsOfVariablesLeavesAKernelNarrow) {
  // Each variable weighs 1 and they earn one more than their number together.
  constexpr Index count = 3000;
  Kernel kernel;
  kernel.rewards.push_back({count + 1, {}});
  for (VariableId v; v < count; ++v) {
    kernel.variables.push_back({1, {v}});
    kernel.rewards[0].need.push_back(v);
  }
  expect_proof(kernel, search_if_narrow, -1);
}

TEST(Elimination, AgreesWithBranchAndCutOnWiderKernels) {
  Random random(24);
  for (int round = 0; round < case_count(600) / 100 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Kernel kernel = street_kernel(random, {40, 7});
    const Incumbent by_cuts = run_alone(kernel, search_by_cuts);
    ASSERT_TRUE(by_cuts.proved());
    expect_proof(kernel, search_by_widening, by_cuts.value);
  }
}

TEST(Elimination, WithTooFewRowsItsBoundAndItsSolutionEncloseTheOptimum) {
  Random random(25);
  int cut_short = 0;
  for (int round = 0; round < case_count(600) / 4 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Kernel kernel = street_kernel(random, {8, 5, 2, 2});
    const Network network = *network_of(kernel, uncounted);
    const Amount optimum = optimum_of(kernel) * network.scale;
    Eliminator eliminator(network, {unreachable / 2, random.between(1, 40), 1 << 30}, uncounted);
    const auto step =
        eliminate_all(eliminator, network, round % 2 == 0 ? least_fill_order : sweep_order);

    EXPECT_LE(eliminator.bound(), optimum);
    cut_short += eliminator.whole() ? 0 : 1;
    if (step == Eliminator::Step::done) {
      EXPECT_GE(eliminator.release().constant, optimum);
    }
  }
  EXPECT_GT(cut_short, case_count(600) / 8);
}

TEST(Elimination, StopsAtItsLimitOnMemory) {
  Random random(26);
  const Network network = *network_of(street_kernel(random, {60, 9}), uncounted);
  Eliminator eliminator(network, {unreachable / 2, 1 << 20, 100'000}, uncounted);
  EXPECT_EQ(eliminate_all(eliminator, network, least_fill_order), Eliminator::Step::no_room);
}

TEST(Elimination, AWideKernelCostsFewStepsAndNoTable) {
  Random random(27);
  const Kernel kernel = street_kernel(random, {300, 300});
  std::size_t steps = 0;
  const CountSteps count = [&](std::size_t more) { steps += more; };
  const EliminationOrder order = least_fill_order(*network_of(kernel, count), 26, 1, count);
  EXPECT_FALSE(order.complete);
  EXPECT_LT(steps, 2000 * kernel.size());
  EXPECT_FALSE(run_alone(kernel, search_if_narrow).proved());
}

TEST(Elimination, RefusesCountsThatNoTableCanList) {
  Kernel kernel;
  kernel.variables = {{1, {}}};
  kernel.capacity = {1'000'000};
  kernel.pieces = {{1'000'003, {{1, {VariableId(0)}}}, {SeatId(0)}}};
  EXPECT_FALSE(network_of(kernel, uncounted));
}

}  // namespace
}  // namespace mfasp
