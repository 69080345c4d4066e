// Minimum k-Edge Coverage as a source problem.
#pragma once

#include "reductions/validation/problem.hpp"

namespace mfasp {

[[nodiscard]] SourceProblem mkec_problem();

}  // namespace mfasp
