// McKay's graph6 and sparse6: one graph a line, six bits a character. Vertices count from 0.
// A line of incremental sparse6 starts with ";" and lists the edges that come or go.
#pragma once

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// graph6 and sparse6, which may be mixed.
void read_nauty(Input& input, const GraphSink& sink);

void write_sparse6(Output& output, const EdgeStream& stream, const Names& names);

}  // namespace mfasp
