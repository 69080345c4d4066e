// The Lagrangian bound of covering. Any multipliers u >= 0 on the rows prove that a cover weighs at
// least the sum of u plus all negative reduced weights, w(v) less the multipliers of v's rows. The
// multipliers are integers over a fixed scale, so the bound is exact. Floating point only chooses
// the next multipliers, by the volume algorithm (Barahona and Anbil, 2000).
#pragma once

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/open_rows.hpp"

namespace mfasp {

class LagrangianBound {
 public:
  explicit LagrangianBound(const Covering& covering);

  /// Told the bound before each step.
  using Watch = std::function<void(Amount bound)>;

  /// Starts from the last multipliers and takes up to `steps` steps, or until the bound passes
  /// `most`. `variables` are those that the rows hold.
  Amount raise(OpenRows rows, std::span<const Index> variables, Amount most, Index steps,
               const Watch& watch);

  /// After raise: whether every cover of weight up to `most` holds the variable, or lacks it.
  [[nodiscard]] bool needed(Index v, Amount most) const { return exceeds(-reduced_[v], most); }
  [[nodiscard]] bool useless(Index v, Amount most) const { return exceeds(reduced_[v], most); }
  /// An estimate of the variable's value in the linear relaxation.
  [[nodiscard]] float usage(Index v) const { return usage_[v]; }

 private:
  [[nodiscard]] bool exceeds(Amount more, Amount most) const {
    return value_ + more > Wide{most} * scale_;
  }
  [[nodiscard]] Amount bound() const { return std::max<Amount>(0, (value_ + scale_ - 1) / scale_); }
  /// The value of these multipliers. Leaves their reduced weights in `reduced`.
  Amount evaluate(OpenRows rows, std::span<const Index> variables,
                  const std::vector<Amount>& multiplier, std::vector<Amount>& reduced) const;
  /// Sets the trial multipliers a step of this length along the direction.
  void move_trial(OpenRows rows, double length);
  /// Mixes the relaxation's solution at `reduced` into the averages. Returns the slope along them.
  double blend(OpenRows rows, std::span<const Index> variables, const std::vector<Amount>& reduced,
               float part);

  /// Weights times the scale, and capped so that no sum overflows.
  std::vector<Amount> weight_;
  Amount scale_ = 1;
  Amount highest_multiplier_ = 0;
  Amount value_ = 0;
  std::vector<Amount> multiplier_, trial_multiplier_, reduced_, trial_reduced_;
  std::vector<float> direction_, usage_;
  std::vector<unsigned char> taken_;
};

}  // namespace mfasp
