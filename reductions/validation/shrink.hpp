// Shrinking a counterexample, by deletions from its source for as long as the claim still fails.
#pragma once

#include "mfasp/validate.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

/// The result is marked as least if every deletion from it was decided, and none failed.
[[nodiscard]] Counterexample shrunk(Counterexample wrong, const SourceProblem& problem,
                                    const TimedBuilder& build, const ValidateOptions& options);

}  // namespace mfasp
