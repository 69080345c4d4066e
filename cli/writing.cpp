#include "cli/writing.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>

#include "cli/answer.hpp"
#include "cli/console.hpp"
#include "cli/progress_line.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/any_graph_writer.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/stored/save_solution.hpp"
#include "mfasp/graph.hpp"

namespace mfasp::cli {

EdgeProgress edges_written(ProgressLine& progress) {
  return [&progress](std::size_t sent, std::size_t total) {
    progress.show(sent, total, "edges written");
  };
}

void write_aloud(const GraphWriter& writer, Output& output, const AnyGraph& graph,
                 std::uint64_t max_edges) {
  ProgressLine progress("writing");
  notify(write_any_graph(writer, output, graph, max_edges, edges_written(progress)));
}

void write_solution(Output& output, const AnyStabilizer& stabilizer, const Names& names,
                    std::optional<bool> optimal) {
  save_solution(output, stabilizer, names, optimal, ignored());
}

}  // namespace mfasp::cli
