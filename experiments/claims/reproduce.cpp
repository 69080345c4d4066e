#include "experiments/claims/reproduce.hpp"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/parallel.hpp"
#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/factors/measure.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/gap/measure.hpp"
#include "experiments/claims/progress.hpp"
#include "experiments/claims/trial.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

Finding test_naming_errors(const Claim& claim, const ExperimentSettings& settings) {
  const std::string place = "while testing " + claim.name;
  try {
    return test_claim(claim, {.seed = settings.seed, .thorough = settings.thorough});
  } catch (const InputError& error) {
    throw error.within(place);
  } catch (const InternalError& error) {
    throw InternalError(concat(place, ": ", error.what()));
  }
}

std::vector<Finding> test_claims(const std::vector<Claim>& chosen,
                                 const ExperimentSettings& settings, const ShowProgress& progress) {
  std::vector<std::optional<Finding>> by_claim(chosen.size());
  std::atomic<std::size_t> finished = 0;
  parallel_for(chosen.size(), thread_count(0), [&](std::size_t at) {
    if (settings.is_interrupted()) return;
    by_claim[at] = test_naming_errors(chosen[at], settings);
    progress(++finished, chosen.size(), "claims");
  });

  std::vector<Finding> findings;
  for (std::optional<Finding>& finding : by_claim) {
    if (finding) findings.push_back(std::move(*finding));
  }
  return findings;
}

}  // namespace

std::vector<std::string> Reproduction::failed() const {
  std::vector<std::string> names;
  for (const Finding& finding : findings) {
    if (finding.is_alarming()) names.push_back(finding.claim.name);
  }
  if (!std::ranges::all_of(factors, &FactorRun::holds)) names.emplace_back("factors");
  return names;
}

Reproduction reproduce(const ReproductionPlan& plan, const ShowProgress& progress) {
  Reproduction done{plan.settings};
  done.findings = test_claims(plan.claims, plan.settings, progress);
  done.factors = measure_factors(plan.factor_sources, plan.settings, progress);
  if (plan.measures_gap) done.gap = measure_gap(plan.settings, progress);
  return done;
}

}  // namespace mfasp
