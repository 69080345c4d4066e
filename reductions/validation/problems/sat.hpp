// Formulas as sources. The optimum is the least number of clauses that stay false, and the size is
// the number of variables and clauses together.
#pragma once

#include "reductions/validation/problem.hpp"

namespace mfasp {

[[nodiscard]] SourceProblem sat_problem();

}  // namespace mfasp
