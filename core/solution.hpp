// Solutions as anyone may write them: any rational values, and perhaps no witness.
#pragma once

#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

struct ScaledSubsidy {
  Edge edge;
  Wide amount = 0;
};

/// Values are whole multiples of 1/unit, so that checking them needs only integers.
struct Solution {
  Wide unit = 1;
  std::vector<ScaledSubsidy> c;
  std::optional<std::vector<Edge>> matching;
  std::optional<std::vector<Wide>> y;

  [[nodiscard]] Fraction cost() const;
  /// The same values over a unit `factor` times as large.
  void refine_unit(Wide factor);
};

[[nodiscard]] Solution solution_of(const Stabilizer& stabilizer);

/// The stabilizer in which complementary slackness fixes c, given M and y.
[[nodiscard]] Stabilizer subsidise(std::vector<Edge> matching, std::vector<Half> y);

}  // namespace mfasp
