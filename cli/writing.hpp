// Writing a command's graph or solution.
#pragma once

#include <cstdint>
#include <optional>

#include "cli/progress_line.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_writer.hpp"
#include "mfasp/graph.hpp"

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
