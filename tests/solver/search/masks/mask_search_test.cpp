// The searches on masks with no help, against brute force.
#include "solver/search/masks/mask_search.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/general/general_portfolio.hpp"
#include "solver/search/masks/mask_kernel.hpp"
#include "solver/search/masks/mask_tabu.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/race.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"
#include "tests/basics.hpp"
#include "tests/solver/random_kernels.hpp"

namespace mfasp {
namespace {

/// Up to `largest` times `unit`, and seldom a multiple of a large unit.
Amount some_amount(Random& random, Index largest, Amount unit) {
  return unit * random.between(1, largest) - random.below(std::min<Amount>(unit, 3));
}

/// About half the pieces stand, as in the family `households`. Each further feature is on or off.
Kernel household_kernel(Random& random, Index n, Amount unit = 1) {
  const Index heaviest = random.chance(1, 2) ? 1 : 4;
  const Index dearest = random.chance(1, 2) ? 0 : 3;
  const Index most_copies = random.chance(1, 2) ? 1 : 3;
  const Amount copies_unit = random.chance(1, 2) ? 1 : unit;
  const Index seats = random.between(1, 5);

  Kernel kernel;
  for (VariableId v; v < n; ++v) {
    kernel.variables.push_back({some_amount(random, heaviest, unit), {v}});
  }
  for (Index left = random.chance(1, 2) ? 0 : random.below(n); left > 0; --left) {
    kernel.rewards.push_back({some_amount(random, 2, unit), some_of(random, n, 1, 3)});
  }
  kernel.capacity.assign(seats, 1);
  for (Index left = random.between(n, 3 * n); left > 0; --left) {
    Piece& piece = kernel.pieces.emplace_back();
    piece.count = some_amount(random, most_copies, copies_unit);
    piece.seats = some_of<SeatId>(random, seats, random.chance(1, 20) ? 0 : 1, 3);
    if (!piece.seats.empty()) kernel.capacity[piece.seats[0]] += random.below(piece.count + 1);
    for (Index options = random.chance(1, 60) ? 70 : random.between(1, 4); options > 0; --options) {
      const Amount cost = unit / copies_unit * random.between(0, dearest);
      piece.options.push_back({cost, some_of(random, n, random.chance(1, 30) ? 0 : 2, 4)});
    }
  }
  return kernel;
}

/// Any copies can then stand together, as the MaskKernel supposes.
Kernel with_one_seat(Kernel kernel) {
  for (Piece& piece : kernel.pieces) piece.seats = {SeatId(0)};
  kernel.capacity = {Amount{count_of(kernel.pieces)} / 2};
  return kernel;
}

Choice choice_of(Mask mask, const Kernel& kernel) {
  Choice choice(kernel.variables.size(), 0);
  for_each_bit(mask, [&](Index v) { choice[v] = 1; });
  return choice;
}

Amount optimum_of(const Kernel& kernel) {
  Seating seating(kernel);
  Amount best = unreachable;
  for (Mask mask = 0; mask < mask_of(count_of(kernel.variables)); ++mask) {
    best = std::min(best, seating.value(choice_of(mask, kernel)));
  }
  return best;
}

/// The same optimum with n variables. Each further one is a dearer stand-in for an old one, in a
/// copy of an option, and all are shuffled.
Kernel with_stand_ins(Kernel kernel, Index n, Random& random) {
  const Index old = count_of(kernel.variables);
  while (kernel.variables.size() < n) {
    Piece& piece = kernel.pieces[PieceId(random.below(count_of(kernel.pieces)))];
    Option option = piece.options[OptionId(random.below(count_of(piece.options)))];
    Amount weight = 1;
    if (!option.need.empty() && option.need[0] < old) {
      weight = kernel.variables[option.need[0]].weight + 1;
      option.need.erase(option.need.begin());
    }
    option.need.push_back(kernel.variables.next_id());
    piece.options.push_back(option);
    kernel.variables.push_back({weight, {kernel.variables.next_id()}});
  }

  const std::vector<Index> place = random.permutation(n);
  const ById<VariableId, Variable> variables = kernel.variables;
  for (VariableId v; v < n; ++v) kernel.variables[VariableId(place[v])] = variables[v];
  rename_variables(kernel, place);
  return kernel;
}

/// From afar, a search that prunes too much may still stumble on the optimum. From one above, not.
/// A wrong lower bound of an early round ends as an internal error, or as a wrong value.
void expect_optimum(const Kernel& kernel, Amount optimum, unsigned workers,
                    Instructions instructions, std::size_t walk_nodes) {
  const Evaluate evaluate = general_portfolio(kernel, Goal::proof).evaluate;
  const Choice everything(kernel.variables.size(), 1);
  for (const Amount start : {evaluate(everything), optimum + kernel.value_step()}) {
    Incumbent best{everything, start, optimum - 20 * kernel.variables.front().weight};
    Portfolio portfolio{evaluate, {mask_search(kernel, instructions, walk_nodes)}};
    if (workers > 1) portfolio.divided = portfolio.searches[0];
    race(best, portfolio, {.cores = [=] { return workers; }, .eager = true});
    EXPECT_EQ(best.value, optimum);
    EXPECT_EQ(best.exact_bound, optimum);
  }
}

Instructions by_turns(int round) {
  return round % 2 == 0 ? Instructions::fastest : Instructions::portable;
}

TEST(MaskSearch, ProvesTheOptimumOfAnySmallKernel) {
  Random random(1);
  for (int round = 0; round < case_count(600) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Kernel kernel = random_kernel(random, round % 5 == 0);
    expect_optimum(kernel, brute_force(kernel).value, 1, by_turns(round), tuning::walk_nodes);
  }
}

TEST(MaskSearch, ProvesTheOptimumWithSmallAndHugeAmounts) {
  Random random(2);
  for (int round = 0; round < case_count(600) / 4 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Amount unit = round % 3 > 0 ? 1 : Amount{1} << random.between(1, 49);
    const Kernel kernel = household_kernel(random, random.between(4, 8), unit);
    expect_optimum(kernel, optimum_of(kernel), 1, by_turns(round), tuning::walk_nodes);
  }
}

TEST(MaskSearch, ProvesTheOptimumAtEachWidthOfItsVectors) {
  Random random(3);
  for (int round = 0; round < 3; ++round) {
    for (const Index n : {16U, 17U, 32U, 33U, 48U, 49U, 64U}) {
      SCOPED_TRACE(n);
      const Kernel small = with_one_seat(household_kernel(random, 5));
      const Kernel kernel = with_stand_ins(small, n, random);
      expect_optimum(kernel, optimum_of(small), 1, by_turns(round), tuning::walk_nodes);
    }
  }
}

TEST(MaskSearch, WorkersThatShareVeryShortWalksProveTheOptimum) {
  Random random(4);
  for (int round = 0; round < case_count(600) / 15 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Kernel kernel = household_kernel(random, 8);
    expect_optimum(kernel, optimum_of(kernel), 4, by_turns(round), random.between(1, 4));
  }
}

TEST(MaskSearch, TakesOnlyKernelsThatFit) {
  Random random(5);
  const auto is_taken = [](const Kernel& kernel) {
    return general_portfolio(kernel, Goal::proof).divided != nullptr;
  };
  Kernel kernel = household_kernel(random, mask_bits);
  EXPECT_TRUE(is_taken(kernel));
  EXPECT_FALSE(is_taken(household_kernel(random, mask_bits + 1)));
  kernel.rewards.resize(tuning::most_mask_needs, {1, {VariableId(0)}});
  EXPECT_FALSE(is_taken(kernel));
}

TEST(MaskTabu, MostlyFindsTheOptimumAlone) {
  Random random(6);
  int missed = 0;
  for (int round = 0; round < 50; ++round) {
    const Kernel kernel = with_one_seat(household_kernel(random, 8));
    Seating seating(kernel);
    const Choice everything(kernel.variables.size(), 1);
    const std::optional<Choice> found =
        mask_tabu(kernel, everything, 1)(seating.value(everything), 200'000);
    missed += seating.value(found.value_or(everything)) == optimum_of(kernel) ? 0 : 1;
  }
  EXPECT_LE(missed, 5);
}

}  // namespace
}  // namespace mfasp
