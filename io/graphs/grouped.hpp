// Formats that give a vertex a line, and each of its neighbours another, perhaps with a weight. LGL
// starts a group with "# vertex", and NetworkX's multi-line adjacency list with "vertex count".
#pragma once

#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"

namespace mfasp {

void read_lgl(Input& input, const GraphSink& sink);

void read_multiline_lists(Input& input, const GraphSink& sink);

}  // namespace mfasp
