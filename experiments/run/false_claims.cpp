#include "experiments/run/false_claims.hpp"

#include <map>
#include <string>
#include <vector>

#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

/// An answer that passed only within its tolerance may be cheaper than any exact one.
Fraction surely_attained(const RunResult& answer) {
  return answer.cost.value().value() + answer.cost_slack();
}

}  // namespace

void mark_false_claims(std::vector<RunResult>& results) {
  std::map<std::string, const RunResult*> cheapest;
  for (const RunResult& result : results) {
    if (!result.cost) continue;
    const RunResult*& best = cheapest.try_emplace(result.file, &result).first->second;
    if (surely_attained(result) < surely_attained(*best)) best = &result;
  }

  for (RunResult& result : results) {
    const bool claims = result.cost && result.claims_optimal.value_or(false);
    if (!claims || result.status == RunStatus::false_claim) continue;

    const RunResult& best = *cheapest.at(result.file);
    if (result.cost->value() - result.cost_slack() <= surely_attained(best)) continue;
    const std::string who = best.solver == result.solver ? "another of its runs" : "another solver";
    result.conclude(RunStatus::false_claim,
                    "claimed optimal, but " + who + " attained " + to_string(best.cost->value()));
    result.lower_bound.reset();
  }
}

}  // namespace mfasp
