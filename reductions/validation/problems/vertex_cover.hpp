// Vertex Cover as a source problem.
#pragma once

#include "reductions/validation/problem.hpp"

namespace mfasp {

[[nodiscard]] SourceProblem vertex_cover_problem();

}  // namespace mfasp
