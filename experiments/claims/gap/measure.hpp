// The second experiment of `reproduce`, on Theorem 1: how far each algorithm stays from a planted
// solution, as one parameter of the source changes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/progress.hpp"
#include "experiments/claims/variants.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// One algorithm on one reduced graph.
struct GapRun {
  AnyVariant variant;
  /// The family and its parameters, as in a spec.
  std::string instance;
  /// The vertices or the elements of the source.
  Index source_size = 0;
  /// Of the reduced graph, in decimal digits.
  std::string edges;
  Algorithm algorithm{};
  Half cost{};
  Half planted_cost{};
  double time_limit = 0;
  std::uint64_t seed = 0;
  /// The vertices or the sets of the planted solution, and of the source.
  Index planted_size = 0;
  Index members = 0;
  /// The size of each set, or the degree of each vertex; and the degree among the planted vertices.
  Index d = 0;
  std::optional<Index> inner{};

  [[nodiscard]] Fraction ratio() const { return Fraction(cost) / planted_cost; }
};

/// The runs that finished before an interrupt, in ascending order of the parameter that changes.
[[nodiscard]] std::vector<GapRun> measure_gap(const ExperimentSettings& settings,
                                              const ShowProgress& progress);

}  // namespace mfasp
