// Deciding all cases of a validation, on several threads.
#pragma once

#include "mfasp/validate.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

/// Tries the cases up to the first that fails, and shrinks that one. Unlike validate(), it also
/// reports on a run that has decided none.
[[nodiscard]] Validation run_validation(const SourceProblem& problem, const TimedBuilder& build,
                                        const ValidateOptions& options);

}  // namespace mfasp
