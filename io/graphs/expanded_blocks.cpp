#include "io/graphs/expanded_blocks.hpp"

#include <span>
#include <vector>

#include "core/edge_stream.hpp"
#include "core/size.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/stored/block_file.hpp"
#include "io/text/input.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void read_expanded_blocks(Input& input, const GraphSink& sink) {
  const BlockGraph blocks = read_blocks(input);
  try {
    require_buildable(blocks.size(), default_max_edges,
                      "this needs its edges, so expand it with convert");
  } catch (const InputError& error) {
    throw error.at(input.name());
  }
  sink({expand(blocks)});
}

void write_as_blocks(Output& output, const EdgeStream& stream, const Names& /*names*/) {
  std::vector<BlockJoin> joins;
  stream.send([&](std::span<const Edge> edges) {
    for (const auto [u, v] : edges) joins.push_back({u, v});
  });
  write_blocks(output, {std::vector<BlockClass>(stream.vertex_count), joins});
}

}  // namespace mfasp
