#include "experiments/run/report/scores.hpp"

#include <algorithm>
#include <cmath>

#include "experiments/run/report/comparison.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

bool proved(const RunResult& run) {
  if (run.status == RunStatus::optimal) return true;
  return run.status == RunStatus::feasible && run.claims_optimal.value_or(false);
}

double charged_seconds(const RunResult& run) {
  constexpr double shortest = 0.001;
  if (!proved(run)) return std::max(run.time_limit.value_or(0).approximate(), shortest);
  if (!run.seconds) {
    throw InputError("a run that solved its instance has no time in column seconds").at(run.place);
  }
  return std::max(run.seconds->approximate(), shortest);
}

double final_gap(const RunResult& run) {
  if (proved(run)) return 0;
  if (!run.cost || !run.lower_bound) return 1;
  const double cost = run.cost->approximate();
  return cost > 0 ? 1 - run.lower_bound->approximate() / cost : 0;
}

Scores scores_of(const RunList& runs) {
  const auto count = static_cast<double>(runs.size());
  Scores scores{.runs = runs.size()};
  double mean_logarithm = 0;
  for (const ComparedRun* run : runs) {
    if (proved(*run)) ++scores.proofs;
    if (run->found_optimum) ++scores.optima_found;

    const double seconds = charged_seconds(*run);
    const double penalty = proved(*run) ? 1 : 2;
    scores.par2 += seconds * penalty / count;
    mean_logarithm += std::log1p(seconds) / count;
    scores.mean_gap += final_gap(*run) / count;
  }
  scores.shifted_geometric_mean = std::expm1(mean_logarithm);
  return scores;
}

}  // namespace mfasp
