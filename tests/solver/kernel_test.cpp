// The rules and searches on random kernels, against a brute force that tries every S and seating.
#include <csignal>

#include "core/random.hpp"
#include "solver/milp/models.hpp"
#include "solver/search/blocks.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

Amount best_seating(const Kernel& kernel, const Choice& choice, std::vector<Amount>& room, Index at,
                    Amount copy) {
  if (at == kernel.pieces.size()) return 0;
  const Piece& piece = kernel.pieces[at];
  if (copy == piece.count) return best_seating(kernel, choice, room, at + 1, 0);
  Amount best = price(piece, choice);
  if (best < unreachable)
    best = std::min(unreachable, best + best_seating(kernel, choice, room, at, copy + 1));
  for (const Index seat : piece.seats) {
    if (--room[seat] >= 0) best = std::min(best, best_seating(kernel, choice, room, at, copy + 1));
    ++room[seat];
  }
  return best;
}

Amount brute_value(const Kernel& kernel, const Choice& choice) {
  std::vector<Amount> room = kernel.capacity;
  Amount value = best_seating(kernel, choice, room, 0, 0);
  if (value == unreachable) return value;
  for (Index v = 0; v < choice.size(); ++v) value += choice[v] * kernel.variables[v].weight;
  for (const Reward& reward : kernel.rewards)
    value -= within(reward.need, choice) ? reward.value : 0;
  return kernel.constant + value;
}

Incumbent brute_force(const Kernel& kernel) {
  Incumbent best;
  Choice choice(kernel.variables.size());
  for (unsigned mask = 0; mask < 1U << choice.size(); ++mask) {
    for (Index v = 0; v < choice.size(); ++v) choice[v] = (mask >> v & 1) != 0 ? 1 : 0;
    if (const Amount value = brute_value(kernel, choice); value < best.value)
      best = {choice, value};
  }
  return best;
}

Need some_of(Random& random, Index count, Index least, Index most) {
  Need need;
  for (Index size = random.between(least, most); size > 0 && count > 0; --size)
    need.push_back(random.below(count));
  sort_unique(need);
  return need;
}

Kernel random_kernel(Random& random, bool hitting = false) {
  Kernel kernel;
  const Index n = random.between(1, hitting ? 8 : 5);
  for (Index v = 0; v < n; ++v) kernel.variables.push_back({random.between(1, 3), {v}});
  for (Index left = hitting ? 0 : random.below(4U); left > 0; --left)
    kernel.capacity.push_back(random.between(1, 2));
  for (Index left = hitting ? 0 : random.below(4U); left > 0; --left)
    kernel.rewards.push_back({random.between(1, 2), some_of(random, n, 1, 3)});
  for (Index left = random.between(1, hitting ? 12 : 5); left > 0; --left) {
    Piece piece{random.between(1, 2), {}, some_of(random, count_of(kernel.capacity), 0, 2)};
    for (Index options = random.between(1, hitting ? 6 : 3); options > 0; --options) {
      piece.options.push_back(
          {hitting ? 1 : random.below(5), some_of(random, n, hitting ? 1 : 0, hitting ? 1 : 3)});
    }
    kernel.pieces.push_back(piece);
  }
  return kernel;
}

/// The reduced kernel has the same optimum, and its best S is a best S of the original.
void expect_equivalent(const Kernel& original, const Kernel& reduced) {
  const Incumbent best = brute_force(reduced);
  ASSERT_EQ(best.value, brute_force(original).value);
  Choice lifted(original.variables.size(), 0);
  for (const Index v : reduced.raised) lifted[v] = 1;
  for (Index v = 0; v < best.choice.size(); ++v) {
    for (const Index member : reduced.variables[v].members) lifted[member] = best.choice[v];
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
    Blocks blocks(kernel, log, 1, Stop());
    EXPECT_LE(blocks.lower_bound(), optimum);
    blocks.prove({});
    EXPECT_EQ(blocks.lower_bound(), optimum) << round;
    EXPECT_EQ(blocks.value(), optimum) << round;
    EXPECT_EQ(brute_value(kernel, blocks.choice()), optimum) << round;
  }
}

struct Outcome {
  Incumbent best;
  std::string failure;
};

/// Runs one searcher from the poor start in which S is everything.
Outcome search_alone(const Kernel& kernel, const std::function<void(Race&)>& search,
                     MilpEngine engine = run_cbc) {
  const Choice everything(kernel.variables.size(), 1);
  Incumbent best{everything, brute_value(kernel, everything)};
  Race race(
      best, {.head_start = 1e9, .engine = engine},
      [&] { return MilpTask{.model = model_of(kernel), .step = value_step(kernel)}; },
      [&](const Choice& choice) { return brute_value(kernel, choice); });
  search(race);
  return {best, race.failure()};
}

TEST(Kernel, EachSearchAloneFindsTheOptimum) {
  Random random(11);
  for (int round = 0; round < 3000 && !HasFailure(); ++round) {
    const Kernel kernel = random_kernel(random, round % 3 == 0);
    const Amount optimum = brute_force(kernel).value;
    std::vector<Outcome> outcomes{
        search_alone(kernel, [&](Race& race) { branch_search(kernel, race); })};
    if (is_hitting_set(kernel))
      outcomes.push_back(search_alone(kernel, [&](Race& race) { hitting_search(kernel, race); }));
    if (round < 150) outcomes.push_back(search_alone(kernel, &Race::wait_for_milp));
    for (const auto& [best, failure] : outcomes) {
      EXPECT_EQ(best.value, optimum) << round;
      EXPECT_EQ(best.lower_bound, optimum) << round;
      EXPECT_EQ(failure, "") << round;
    }
  }
}

TEST(Race, ACrashOrALieOfTheEngineBecomesAMessageAndNoProof) {
  using Tell = std::function<void(const MilpNews&)>;
  const Kernel kernel{{{1, {0}}, {1, {1}}}, {}, {{1, {{1, {0}}, {1, {1}}}, {}}}, {}, 0, {}};
  const auto expect_failure = [&](MilpEngine engine, const std::string& cause) {
    const auto [best, failure] = search_alone(kernel, &Race::wait_for_milp, engine);
    EXPECT_TRUE(contains(failure, cause));
    EXPECT_FALSE(best.proved());
  };
  expect_failure([](const MilpTask&, const Tell&) { std::raise(SIGKILL); },
                 "CBC was killed by signal 9");
  expect_failure(
      [](const MilpTask&, const Tell& tell) {
        tell({Choice{0, 0}, 1, true});
      },
      "does not confirm");
  expect_failure(
      [](const MilpTask&, const Tell& tell) {
        tell({Choice{0, 1}, 3});
      },
      "a solution contradicts");
}

}  // namespace
}  // namespace mfasp
