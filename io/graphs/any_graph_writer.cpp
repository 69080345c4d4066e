#include "io/graphs/any_graph_writer.hpp"

#include <cstdint>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/stored/block_file.hpp"

namespace mfasp {

std::vector<std::string> write_any_graph(const GraphWriter& writer, Output& output,
                                         const AnyGraph& graph, std::uint64_t max_edges,
                                         const EdgeProgress& progress) {
  if (graph.form() == Form::blocks && writer.holds_blocks()) {
    write_blocks(output, graph.blocks());
    return {};
  }
  return writer.write(output, with_progress(graph.edges(max_edges), progress), graph.names());
}

}  // namespace mfasp
