// Showing the progress of a solver, and letting Ctrl-C stop it.
#pragma once

#include "cli/progress_line.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "mfasp/solve.hpp"

namespace mfasp::cli {

/// Shows progress, prints warnings, and catches Ctrl-C once there can be an answer: after the
/// matching.
[[nodiscard]] AnyResult solve_aloud(const AnyGraph& graph, SolveOptions options);
/// Makes a solver with these options show its bounds on the line, and stop at a caught Ctrl-C.
void watch_over(SolveOptions& options, ProgressLine& progress);

}  // namespace mfasp::cli
