// Covering: choose variables of least weight, so that each row holds one of them.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/lists.hpp"
#include "core/milp.hpp"

namespace mfasp {

struct Covering {
  /// No row is empty, and each is in ascending order. Weights are positive. A choice is worth
  /// `constant` plus its weight.
  Covering(Lists all_rows, std::vector<Amount> weights, Amount constant = 0);

  /// A choice is worth base + unit times its weight here.
  Amount base;
  Amount unit = 0;
  std::vector<Amount> weight;
  /// The variables of each row, and the rows of each variable.
  Lists rows;
  Lists columns;

  /// `unreachable` for what is no cover.
  [[nodiscard]] Amount value(const Choice& choice) const;
  [[nodiscard]] Amount value_of(Amount weight_of_cover) const {
    return base + unit * weight_of_cover;
  }
  /// The most that a choice worth less than `limit` can weigh; negative if there is none.
  [[nodiscard]] Amount most_below(Amount limit) const {
    return limit > base ? (limit - base - 1) / unit : -1;
  }
};

/// The textbook model, with a column for each variable.
[[nodiscard]] Milp covering_model(const Covering& covering);

}  // namespace mfasp
