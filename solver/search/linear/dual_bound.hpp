// An exact lower bound on a model, from multipliers that need not be exact or even good.
//
// Give each row any multiplier of the right sign, and take the rows so multiplied out of the costs.
// What is left is least with each column at one of its limits, and that is a lower bound. It is
// added up in integers.
#pragma once

#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/milp.hpp"

namespace mfasp {

/// The values that a column may take.
struct ValueRange {
  Amount low = 0;
  Amount high = 0;
};

/// From 0 to each column's upper limit.
[[nodiscard]] std::vector<ValueRange> ranges_of(const Milp& model);

/// At least the row's bound, each of its factors, and its sum at any point. It guards sums against
/// overflow.
[[nodiscard]] double extent_of(const Milp& model, const Milp::Row& row);

/// Its amounts are in units of 1 / scale.
struct DualBound {
  static constexpr Wide scale = Wide{1} << 40;

  Wide value = 0;
  /// What it adds to the bound if a column moves up by 1.
  std::vector<Wide> reduced_costs;

  /// The least value that it allows a solution, given that all lie whole steps from `known`.
  [[nodiscard]] Amount rounded(Amount known, Amount step) const;
};

/// A multiplier counts as 0 if it has the wrong sign, or is too large to be added up.
[[nodiscard]] DualBound dual_bound(const Milp& model, std::span<const ValueRange> ranges,
                                   std::span<const double> multipliers);

}  // namespace mfasp
