#include "solver/search/covering/lagrangian_bound.hpp"

#include <algorithm>
#include <iterator>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/open_rows.hpp"

namespace mfasp {
namespace {

/// The most parts into which a unit of weight is cut.
constexpr Amount finest_scale = 1 << 24;

/// How the volume algorithm proceeds.
struct Schedule {
  /// The first step, as a part of the one that would reach the target.
  double pace;
  /// How much the newest solution counts in the averages.
  float part;
  /// The pace slows after so many steps without a gain.
  Index stalls;
};
constexpr Schedule brisk_schedule{.pace = 0.5, .part = 0.25F, .stalls = 2};
constexpr Schedule patient_schedule{.pace = 0.1, .part = 0.1F, .stalls = 10};
/// A run of more steps is patient. Its part is halved after each so many, down to the least.
constexpr Index patient_steps = 100;
constexpr float least_part = 0.01F;

constexpr double speeding = 1.1;
constexpr double slowing = 0.66;
constexpr double fastest_pace = 2;
/// A step aims at most at so many times the bound, plus one weight.
constexpr double ambition = 1.1;
/// Below these, further steps would gain nothing.
constexpr double least_pace = 1e-4;
constexpr double least_slope = 1e-9;

}  // namespace

LagrangianBound::LagrangianBound(const Covering& covering)
    : multiplier_(covering.rows.size()),
      trial_multiplier_(multiplier_.size()),
      reduced_(covering.weight.size()),
      trial_reduced_(reduced_.size()),
      direction_(multiplier_.size()),
      usage_(reduced_.size()),
      taken_(reduced_.size()) {
  const Amount room = unreachable / static_cast<Amount>(covering.rows.total() + 1);
  scale_ = std::clamp<Amount>(room / std::ranges::max(covering.weight), 1, finest_scale);
  for (const Amount weight : covering.weight) weight_.push_back(std::min(weight * scale_, room));

  highest_multiplier_ = std::ranges::max(weight_);
  for (Index row = 0; row < multiplier_.size(); ++row) {
    multiplier_[row] = highest_multiplier_;
    for (const Index v : covering.rows[row]) {
      multiplier_[row] = std::min(multiplier_[row], weight_[v] / std::ssize(covering.columns[v]));
    }
  }
}

Amount LagrangianBound::evaluate(OpenRows rows, std::span<const Index> variables,
                                 const std::vector<Amount>& multiplier,
                                 std::vector<Amount>& reduced) const {
  for (const Index v : variables) reduced[v] = weight_[v];
  Amount value = 0;
  rows.for_each([&](Index row, std::span<const Index> members) {
    const Amount paid = multiplier[row];
    if (paid == 0) return;
    value += paid;
    for (const Index v : members) reduced[v] -= paid;
  });
  for (const Index v : variables) value += std::min<Amount>(reduced[v], 0);
  return value;
}

double LagrangianBound::blend(OpenRows rows, std::span<const Index> variables,
                              const std::vector<Amount>& reduced, float part) {
  for (const Index v : variables) {
    taken_[v] = reduced[v] < 0 ? 1 : 0;
    usage_[v] += part * (static_cast<float>(taken_[v]) - usage_[v]);
  }

  float slope = 0;
  rows.for_each([&](Index row, std::span<const Index> members) {
    int lack = 1;
    for (const Index v : members) lack -= taken_[v];
    float& direction = direction_[row];
    direction += part * (static_cast<float>(lack) - direction);
    if (direction > 0 || multiplier_[row] > 0) slope += direction * direction;
  });
  return slope;
}

void LagrangianBound::move_trial(OpenRows rows, double length) {
  const auto highest = static_cast<double>(highest_multiplier_);
  rows.for_each([&](Index row, std::span<const Index>) {
    const double moved = static_cast<double>(multiplier_[row]) + length * direction_[row];
    trial_multiplier_[row] = static_cast<Amount>(std::clamp(moved, 0.0, highest));
    if constexpr (slow_checks) ensure(trial_multiplier_[row] >= 0, "no multiplier is negative");
  });
}

Amount LagrangianBound::raise(OpenRows rows, std::span<const Index> variables, Amount most,
                              Index steps, const Watch& watch) {
  const bool patient = steps > patient_steps;
  Schedule schedule = patient ? patient_schedule : brisk_schedule;
  value_ = evaluate(rows, variables, multiplier_, reduced_);
  double slope = blend(rows, variables, reduced_, 1);

  const double closing = static_cast<double>(most + 1) * static_cast<double>(scale_);
  Index stalled = 0;
  for (Index step = 1; step <= steps && bound() <= most; ++step) {
    if (slope <= least_slope || schedule.pace <= least_pace) break;
    watch(bound());

    const auto now = static_cast<double>(value_);
    const double target =
        std::min(closing, ambition * now + static_cast<double>(highest_multiplier_));
    move_trial(rows, schedule.pace * (target - now) / slope);

    const Amount value = evaluate(rows, variables, trial_multiplier_, trial_reduced_);
    const bool better = value > value_;
    if (better) {
      value_ = value;
      reduced_.swap(trial_reduced_);
      rows.for_each(
          [&](Index row, std::span<const Index>) { multiplier_[row] = trial_multiplier_[row]; });
      schedule.pace = std::min(fastest_pace, schedule.pace * speeding);
      stalled = 0;
    } else {
      ++stalled;
      if (stalled % schedule.stalls == 0) schedule.pace *= slowing;
    }

    if (patient && step % patient_steps == 0) {
      schedule.part = std::max(least_part, schedule.part / 2);
    }
    slope = blend(rows, variables, better ? reduced_ : trial_reduced_, schedule.part);
  }
  return bound();
}

}  // namespace mfasp
