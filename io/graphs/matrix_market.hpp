// Matrix Market: a banner, "rows columns entries", then "i j [value]" from 1. Every stored entry of
// a square matrix in coordinate form is an edge.
#pragma once

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void read_matrix_market(Input& input, const GraphSink& sink);

void write_matrix_market(Output& output, const EdgeStream& stream, const Names& names);

}  // namespace mfasp
