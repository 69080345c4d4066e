// GraphML and GEXF. Nested graphs join the outer one.
#pragma once

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Reads both.
void read_xml_graph(Input& input, const GraphSink& sink);

void write_graphml(Output& output, const EdgeStream& stream, const Names& names);

}  // namespace mfasp
