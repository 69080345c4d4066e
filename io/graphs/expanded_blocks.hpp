// The .blocks format of io/stored, for those who read and write a graph edge by edge.
#pragma once

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void read_expanded_blocks(Input& input, const GraphSink& sink);
/// Each vertex becomes a class.
void write_as_blocks(Output& output, const EdgeStream& stream, const Names& names);

}  // namespace mfasp
