// DOT, the language of Graphviz.
#pragma once

#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"

namespace mfasp {

void read_dot(Input& input, const GraphSink& sink);

}  // namespace mfasp
