// The first experiment of `reproduce`: the approximation factors of the reductions, measured in
// block form on sources of real size.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "experiments/claims/experiment.hpp"
#include "experiments/claims/factors/sources.hpp"
#include "experiments/claims/progress.hpp"
#include "experiments/claims/variants.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// One stabilizer of one reduced graph, and the cover that it maps back to.
struct FactorRun {
  std::string source;
  AnyVariant variant;
  /// For MkEC.
  std::optional<std::uint64_t> k{};
  Algorithm algorithm{};
  std::uint64_t seed = 0;

  Half stabilizer_cost{};
  std::size_t cover_size = 0;
  /// The least cover known, which is the optimum if that is proved. Both ratios are to it.
  std::size_t best_size = 0;
  bool best_is_proved = false;
  Fraction f{};
  Fraction cover_ratio{};

  bool twice_f_is_promised = false;
  /// What contradicts the reduction.
  std::vector<std::string> contradictions{};

  [[nodiscard]] bool holds() const { return contradictions.empty(); }
  [[nodiscard]] bool is_within_twice_f() const { return cover_ratio <= f * 2; }
};

/// A run for each source, variant, algorithm and seed that finished before an interrupt.
[[nodiscard]] std::vector<FactorRun> measure_factors(const std::vector<FactorSource>& sources,
                                                     const ExperimentSettings& settings,
                                                     const ShowProgress& progress);

}  // namespace mfasp
