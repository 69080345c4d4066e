// Writing a command's graph or solution.
#pragma once

#include "cli/progress_line.hpp"
#include "core/any_stabilizer.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/graphs/dimacs.hpp"
#include "io/graphs/format_list.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/sets/format_list.hpp"
#include "io/sets/set_writer.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"

namespace mfasp::cli {

/// Shows on the line how many edges have been written.
[[nodiscard]] EdgeProgress edges_written(ProgressLine& progress);
/// Shows progress and prints warnings.
void write_aloud(const GraphWriter& writer, Output& output, const AnyGraph& graph,
                 std::uint64_t max_edges);

/// Writes and commits the file. It names the weights and costs that the inputs had.
void write_solution(Output& output, const AnyStabilizer& stabilizer, const Names& names,
                    std::optional<bool> optimal = std::nullopt);

}  // namespace mfasp::cli
