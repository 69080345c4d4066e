// The verdict on a solution file.
#pragma once

#include "io/stored/stored.hpp"

namespace mfasp {

/// Why it is not feasible or says something untrue, or nothing. Completes it as
/// check_and_complete() does.
[[nodiscard]] std::optional<std::string> judge(SolutionFile& file, const Graph& graph,
                                               const Names& names, const Fraction& tolerance);
[[nodiscard]] std::optional<std::string> judge(const BlockSolutionFile& file,
                                               const BlockGraph& graph);

}  // namespace mfasp
