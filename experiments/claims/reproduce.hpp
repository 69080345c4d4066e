// A whole run of `reproduce`: the tests of the claims, and then the two experiments.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/claim.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/factors/measure.hpp"
#include "experiments/claims/factors/sources.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/gap/measure.hpp"
#include "experiments/claims/progress.hpp"

namespace mfasp {

struct ReproductionPlan {
  ExperimentSettings settings;
  std::vector<Claim> claims{};
  std::vector<FactorSource> factor_sources{};
  bool measures_gap = false;
};

/// After an interrupt it has what had finished, and the claims that had begun.
struct Reproduction {
  ExperimentSettings settings;
  std::vector<Finding> findings{};
  std::vector<FactorRun> factors{};
  std::vector<GapRun> gap{};

  /// The claims that should hold and did not, and "factors" if a run contradicts its reduction.
  [[nodiscard]] std::vector<std::string> failed() const;
};

/// An error in the test of a claim ends the run, and names the claim.
[[nodiscard]] Reproduction reproduce(const ReproductionPlan& plan, const ShowProgress& progress);

}  // namespace mfasp
