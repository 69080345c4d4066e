// The rules on random kernels, against brute force.
#include <gtest/gtest.h>

#include <cstddef>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/kernel/rules/always_exposed.hpp"
#include "solver/kernel/rules/never_exposed.hpp"
#include "solver/kernel/rules/seats.hpp"
#include "solver/kernel/rules/too_costly.hpp"
#include "solver/kernel/simplify.hpp"
#include "solver/kernel/subkernels.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/split_kernel.hpp"
#include "solver/search/worker.hpp"
#include "tests/solver/random_kernels.hpp"

namespace mfasp {
namespace {

/// The reduced kernel has the same optimum, and its best S is a best S of the original.
void expect_equivalent(const Kernel& original, const Kernel& reduced) {
  const Incumbent best = brute_force(reduced);
  ASSERT_EQ(best.value, brute_force(original).value);
  Choice lifted(original.variables.size(), 0);
  for (const VariableId v : reduced.raised) lifted[v] = 1;
  for (VariableId v; v < best.choice.size(); ++v) {
    for (const VariableId member : reduced.variables[v].members) lifted[member] = best.choice[v];
  }
  ASSERT_EQ(brute_value(original, lifted), best.value);
}

TEST(Kernel, EachRuleAloneAndAfterOthersKeepsTheOptimum) {
  for (const KernelRule& rule : kernel_rules()) {
    Random random(8);
    int effective = 0;
    for (int round = 0; round < 800 && !HasFailure(); ++round) {
      SCOPED_TRACE(concat(rule.name, " in round ", round));
      const Kernel original = random_kernel(random, round % 5 == 0);
      Kernel kernel = original;
      for (int before = round % 2 == 0 ? 0 : 3; before > 0; --before) {
        random.pick(kernel_rules()).apply(kernel, Stop());
      }
      const std::size_t size = kernel.size();
      rule.apply(kernel, Stop());
      effective += kernel.size() < size ? 1 : 0;
      expect_equivalent(original, kernel);
    }
    EXPECT_GT(effective, 40) << rule.name;
  }
}

TEST(Kernel, ARuleThatIsStoppedLeavesAnEquivalentKernel) {
  Random random(7);
  int stopped = 0;
  for (int round = 0; round < 1000 && !HasFailure(); ++round) {
    const Kernel original = random_kernel(random, round % 5 == 0);
    Kernel kernel = original;
    try {
      random.pick(kernel_rules()).apply(kernel, Stop(0));
    } catch (const Stopped&) {
      ++stopped;
    }
    expect_equivalent(original, kernel);
  }
  EXPECT_GT(stopped, 100);
}

TEST(Kernel, RulesThatSeatManyPiecesObeyTheLimit) {
  Random random(6);
  Kernel kernel{.variables = {{1, {VariableId(0)}}},
                .rewards = {},
                .pieces = {},
                .capacity = {},
                .raised = {}};
  kernel.capacity.assign(5000, 1);
  while (kernel.pieces.size() < 6000) {
    kernel.pieces.push_back({1, {{1, {}}}, some_of<SeatId>(random, 5000, 3, 3)});
  }
  for (const auto rule : {settle_always_exposed, drop_never_exposed, trim_seats}) {
    EXPECT_THROW(rule(kernel, Stop(0)), Stopped);
  }
}

TEST(Kernel, BoundsAndSplitKeepTheOptimum) {
  Random random(9);
  std::size_t dropped = 0;
  std::size_t split = 0;
  for (int round = 0; round < 1000 && !HasFailure(); ++round) {
    const Kernel original = random_kernel(random);
    const Amount optimum = brute_force(original).value;
    Kernel kernel = original;
    drop_too_costly(kernel, optimum, Stop());
    dropped += original.option_count() - kernel.option_count();
    expect_equivalent(original, kernel);
    Amount total = 0;
    for (const Kernel& one : subkernels_of(original)) total += brute_force(one).value;
    EXPECT_EQ(total, optimum);
    split += subkernels_of(original).size() - 1;
  }
  EXPECT_GT(dropped, 100U);
  EXPECT_GT(split, 100U);
}

TEST(Kernel, AllRulesAndTheSearchTogetherFindTheOptimum) {
  Random random(10);
  for (int round = 0; round < 2000 && !HasFailure(); ++round) {
    const Kernel kernel = random_kernel(random, round % 4 == 0);
    const Amount optimum = brute_force(kernel).value;
    RuleLog log;
    SplitKernel split(kernel, log, {.threads = 1, .exact = true}, Stop());
    EXPECT_LE(split.lower_bound(), optimum);
    split.search(Goal::proof, {});
    EXPECT_EQ(split.lower_bound(), optimum) << round;
    EXPECT_EQ(split.value(), optimum) << round;
    EXPECT_EQ(brute_value(kernel, split.choice()), optimum) << round;
  }
}

}  // namespace
}  // namespace mfasp
