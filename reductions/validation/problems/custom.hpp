// A source problem of the caller's own: the caller's functions, on one of our kinds of source.
#pragma once

#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

/// The result refers to `custom`. Throws InputError for an unknown kind of source.
[[nodiscard]] SourceProblem custom_problem(const CustomProblem& custom);

}  // namespace mfasp
