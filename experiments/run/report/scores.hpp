// The figures by which a report ranks solvers. None leaves a run out, and none rewards giving up.
#pragma once

#include <cstddef>

#include "experiments/run/report/comparison.hpp"
#include "experiments/run/result.hpp"

namespace mfasp {

/// As in the competitions, a claim of optimality counts unless it is refuted.
[[nodiscard]] bool proved(const RunResult& run);

/// Until the proof, or else the limit. It is never 0, which a logarithmic axis does not have.
[[nodiscard]] double charged_seconds(const RunResult& run);

/// (cost - lower bound) / cost, or 1 for a run that lacks either.
[[nodiscard]] double final_gap(const RunResult& run);

/// Those of one solver's runs.
struct Scores {
  std::size_t runs = 0;
  std::size_t proofs = 0;
  std::size_t optima_found = 0;
  /// The mean of the charged seconds, which count twice for a run without a proof.
  double par2 = 0;
  /// The geometric mean of the charged seconds, with a shift of 1 s.
  double shifted_geometric_mean = 0;
  double mean_gap = 0;
};

[[nodiscard]] Scores scores_of(const RunList& runs);

}  // namespace mfasp
