// METIS: "n m [fmt [ncon]]", then each vertex's neighbours on a line of its own, from 1. The digits
// of fmt say whether a line starts with a size, then with ncon weights, and whether each neighbour
// is followed by a weight.
#pragma once

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void read_metis(Input& input, const GraphSink& sink);

void write_metis(Output& output, const EdgeStream& stream, const Names& names);

}  // namespace mfasp
