// The source problems that validation knows by name.
#pragma once

#include <string_view>
#include <vector>

#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

[[nodiscard]] const std::vector<SourceProblem>& source_problems();

/// Throws InputError for an unknown name.
[[nodiscard]] const SourceProblem& source_problem(std::string_view name);

/// A problem of ours or the caller's own, as the engine takes it. The result refers to `problem`.
[[nodiscard]] SourceProblem described(const SomeProblem& problem);

}  // namespace mfasp
