// Holding a solver's answers against the factors that the paper promises.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "experiments/run/report/comparison.hpp"

namespace mfasp {

/// For one solver. f is the cost of an answer over the optimum.
struct FactorVerdict {
  std::size_t mapped_back = 0;
  /// Those of them for which the reduction promises a cover within 2f.
  std::size_t promised = 0;
  /// The covers that break that promise, or are larger than their stabilizer's cost allows.
  std::size_t broken_covers = 0;
  /// The greatest cover ratio over f, with the promise and without.
  std::optional<double> worst_promised{};
  std::optional<double> worst_unpromised{};

  /// "Theorem 2" or "Theorem 28", if the solver is its algorithm and some run has its guarantee.
  std::string theorem{};
  std::size_t guaranteed = 0;
  std::size_t broken_guarantees = 0;
  /// The greatest ratio to the best known cost, over the guaranteed factor.
  std::optional<double> worst_guaranteed{};

  [[nodiscard]] std::size_t violations() const { return broken_covers + broken_guarantees; }
};

[[nodiscard]] FactorVerdict factors_of(const RunList& runs);

}  // namespace mfasp
