// Kernels without rewards whose pieces are all rows: S must hold a variable of each.
#pragma once

#include "solver/search/search.hpp"

namespace mfasp {

struct Covering {
  /// S is worth base + unit times its weight here.
  Amount base = 0;
  Amount unit = 0;
  std::vector<Amount> weight;
  /// The variables of each row, and the rows of each variable.
  Lists rows;
  Lists columns;

  /// The most that an S worth less than `value` can weigh; negative if there is none.
  [[nodiscard]] Amount most_below(Amount value) const {
    return value > base ? (value - base - 1) / unit : -1;
  }
};

[[nodiscard]] std::optional<Covering> as_covering(const Kernel& kernel);

/// Refers to `covering`.
[[nodiscard]] Walker weighting_walker(const Covering& covering, const Choice& start,
                                      std::uint64_t seed);
bool search_covering(const Covering& covering, Goal goal, Race& race);

}  // namespace mfasp
