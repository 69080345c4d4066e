// Graphs as sources: how they are listed, drawn at random, shrunk, written and read.
#pragma once

#include "reductions/validation/problem.hpp"

namespace mfasp {

/// All that a problem on graphs needs but its name, `optimum` and `fault`.
[[nodiscard]] SourceProblem problem_on_graphs();

}  // namespace mfasp
