// Formulas as sources. The optimum is the least number of clauses that stay false, and the size is
// the number of variables and clauses together. The clauses that we make are distinct and not
// empty, and name each variable at most once. A variable may occur in none.
#pragma once

#include "reductions/validation/problem.hpp"

namespace mfasp {

[[nodiscard]] SourceProblem sat_problem();

}  // namespace mfasp
