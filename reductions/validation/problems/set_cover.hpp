// Set Cover as a source problem. A source's size is the number of its sets and elements together.
#pragma once

#include "reductions/validation/problem.hpp"

namespace mfasp {

[[nodiscard]] SourceProblem set_cover_problem();

}  // namespace mfasp
