#include "reductions/validation/shrink.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "core/stop.hpp"
#include "mfasp/error.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

/// Shrinking has a time of its own: that of the run, but at least this.
constexpr double least_seconds = 10;

using Decide = std::function<CaseDecision(const Source&)>;

/// A failure on the first of these sources that has one. Otherwise the outcome says whether all of
/// them were decided.
CaseDecision first_failure(const Sources& sources, const Decide& decide, const Stop& stop) {
  CaseOutcome outcome = CaseOutcome::passed;
  for (const Source& source : sources) {
    if (stop.requested()) return {CaseOutcome::open};

    CaseDecision decision = decide(source);
    if (decision.outcome == CaseOutcome::failed) return decision;
    if (decision.outcome == CaseOutcome::open) outcome = CaseOutcome::open;
  }
  return {outcome};
}

}  // namespace

Counterexample shrunk(Counterexample wrong, const SourceProblem& problem, const TimedBuilder& build,
                      const ValidateOptions& options) {
  std::optional<double> seconds;
  if (options.seconds) seconds = std::max(*options.seconds, least_seconds);
  const Stop stop(seconds, options.interrupt);

  const Decide decide = [&](const Source& source) -> CaseDecision {
    try {
      if (options.where && !options.where(source)) return {CaseOutcome::skipped};
      return decide_case(problem, build, problem.checked(source), options, stop);
    } catch (const InputError&) {
      // A function of the caller's that fails on a smaller source must not cost the counterexample.
      return {CaseOutcome::open};
    }
  };

  for (;;) {
    CaseDecision smaller = first_failure(problem.deletions(wrong.source), decide, stop);
    if (!smaller.counterexample) {
      wrong.least = smaller.outcome == CaseOutcome::passed;
      return wrong;
    }
    smaller.counterexample->original = std::move(wrong.original);
    wrong = std::move(*smaller.counterexample);
  }
}

}  // namespace mfasp
