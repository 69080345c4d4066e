#include "solver/search/covering/dual_bound.hpp"

namespace mfasp {

DualBound::DualBound(const Covering& covering)
    : price_(covering.rows.size()),
      trial_price_(price_.size()),
      reduced_(covering.weight.size()),
      trial_reduced_(reduced_.size()),
      direction_(price_.size()),
      usage_(reduced_.size()),
      taken_(reduced_.size()) {
  const Amount room = unreachable / static_cast<Amount>(covering.rows.total() + 1);
  scale_ = std::clamp<Amount>(room / std::ranges::max(covering.weight), 1, 1 << 24);
  for (const Amount weight : covering.weight) weight_.push_back(std::min(weight * scale_, room));
  highest_price_ = std::ranges::max(weight_);
  for (Index row = 0; row < price_.size(); ++row) {
    price_[row] = highest_price_;
    for (const Index v : covering.rows[row])
      price_[row] = std::min(price_[row], weight_[v] / std::ssize(covering.columns[v]));
  }
}

Amount DualBound::evaluate(OpenRows rows, std::span<const Index> variables,
                           const std::vector<Amount>& price, std::vector<Amount>& reduced) const {
  for (const Index v : variables) reduced[v] = weight_[v];
  Amount value = 0;
  rows.for_each([&](Index row, std::span<const Index> members) {
    const Amount paid = price[row];
    if (paid == 0) return;
    value += paid;
    for (const Index v : members) reduced[v] -= paid;
  });
  for (const Index v : variables) value += std::min<Amount>(reduced[v], 0);
  return value;
}

double DualBound::blend(OpenRows rows, std::span<const Index> variables,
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
    if (direction > 0 || price_[row] > 0) slope += direction * direction;
  });
  return slope;
}

Amount DualBound::raise(OpenRows rows, std::span<const Index> variables, Amount most, Index steps,
                        const Watch& watch) {
  const bool patient = steps > 100;
  value_ = evaluate(rows, variables, price_, reduced_);
  double slope = blend(rows, variables, reduced_, 1);
  double pace = patient ? 0.1 : 0.5;
  float part = patient ? 0.1F : 0.25F;
  for (Index step = 0, stalled = 0; step < steps && bound() <= most && slope > 1e-9 && pace > 1e-4;
       ++step) {
    watch(bound());
    const auto now = static_cast<double>(value_);
    const double target = std::min(static_cast<double>(most + 1) * static_cast<double>(scale_),
                                   1.1 * now + static_cast<double>(highest_price_));
    const double length = pace * (target - now) / slope;
    rows.for_each([&](Index row, std::span<const Index>) {
      const double moved = static_cast<double>(price_[row]) + length * direction_[row];
      trial_price_[row] =
          static_cast<Amount>(std::clamp(moved, 0.0, static_cast<double>(highest_price_)));
    });
    const Amount value = evaluate(rows, variables, trial_price_, trial_reduced_);
    const bool better = value > value_;
    if (better) {
      value_ = value;
      reduced_.swap(trial_reduced_);
      rows.for_each([&](Index row, std::span<const Index>) { price_[row] = trial_price_[row]; });
      pace = std::min(2.0, pace * 1.1);
      stalled = 0;
    } else if (++stalled % (patient ? 10 : 2) == 0) {
      pace *= 0.66;
    }
    if (patient && step % 100 == 99) part = std::max(0.01F, part / 2);
    slope = blend(rows, variables, better ? reduced_ : trial_reduced_, part);
  }
  return bound();
}

}  // namespace mfasp
