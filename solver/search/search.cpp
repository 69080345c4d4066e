#include "solver/search/search.hpp"

#include "solver/models.hpp"
#include "solver/search/covering/covering.hpp"
#include "solver/search/general/general.hpp"

namespace mfasp {
namespace {

/// Past this, floating point no longer tells neighbouring values apart with a margin.
constexpr Amount most_milp_magnitude = 1'000'000'000'000;

/// From this size on, setting up the weighting search pays.
constexpr std::size_t least_weighting_size = 2000;

}  // namespace

Incumbent first_solution(const Kernel& kernel, const Choice& start, const Stop& stop) {
  const auto covering = kernel.size() < least_weighting_size ? std::nullopt : as_covering(kernel);
  if (!covering) return ruin_and_repair_briefly(kernel, start, stop);
  const Choice found =
      weighting_walker(*covering, start, 1)(unreachable, 4 * kernel.size()).value();
  return {found, Seating(kernel).value(found), covering->base};
}

Racers racers_for(const Kernel& kernel, Goal goal) {
  Racers racers{.evaluate = [seating = std::make_shared<Seating>(kernel)](const Choice& choice) {
    return seating->value(choice);
  }};
  if (goal == Goal::proof && kernel.magnitude() <= most_milp_magnitude)
    racers.task = [&kernel] {
      return MilpTask{.model = model_of(kernel), .step = value_step(kernel)};
    };
  for (const auto use : {use_covering, use_counting, use_general}) {
    if (use(kernel, goal, racers)) break;
  }
  return racers;
}

Amount value_step(const Kernel& kernel) {
  // The number of standing pieces is fixed, so only differences between costs matter.
  Amount step = 0;
  for (const Variable& variable : kernel.variables) step = std::gcd(step, variable.weight);
  for (const Reward& reward : kernel.rewards) step = std::gcd(step, reward.value);
  Amount first_cost = -1;
  for (const Piece& piece : kernel.pieces) {
    for (const Option& option : piece.options) {
      if (first_cost < 0) first_cost = option.cost;
      step = std::gcd(step, option.cost - first_cost);
    }
  }
  return std::max<Amount>(step, 1);
}

}  // namespace mfasp
