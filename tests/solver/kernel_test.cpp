// The rules on random kernels, against brute force.
#include "solver/search/split_kernel.hpp"
#include "tests/solver/random_kernels.hpp"
#include "tests/support.hpp"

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
  for (const Rule& rule : kernel_rules) {
    Random random(8);
    int effective = 0;
    for (int round = 0; round < 800 && !HasFailure(); ++round) {
      SCOPED_TRACE(concat(rule.name, " in round ", round));
      const Kernel original = random_kernel(random, round % 5 == 0);
      Kernel kernel = original;
      for (int before = round % 2 == 0 ? 0 : 3; before > 0; --before)
        random.pick(kernel_rules).apply(kernel);
      const std::size_t size = kernel.size();
      rule.apply(kernel);
      effective += kernel.size() < size ? 1 : 0;
      expect_equivalent(original, kernel);
    }
    EXPECT_GT(effective, 40) << rule.name;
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
    drop_too_costly(kernel, optimum);
    dropped += original.option_count() - kernel.option_count();
    expect_equivalent(original, kernel);
    Amount total = 0;
    for (const Kernel& block : split_blocks(original)) total += brute_force(block).value;
    EXPECT_EQ(total, optimum);
    split += split_blocks(original).size() - 1;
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
    SplitKernel blocks(kernel, log, 1, Stop());
    EXPECT_LE(blocks.lower_bound(), optimum);
    blocks.search(Goal::proof, nullptr, {});
    EXPECT_EQ(blocks.lower_bound(), optimum) << round;
    EXPECT_EQ(blocks.value(), optimum) << round;
    EXPECT_EQ(brute_value(kernel, blocks.choice()), optimum) << round;
  }
}

}  // namespace
}  // namespace mfasp
