// GML: nested lists of keys and values, "graph [ node [ id 0 label "a" ] edge [ source 0 ... ] ]".
#pragma once

#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"

namespace mfasp {

void read_gml(Input& input, const GraphSink& sink);

}  // namespace mfasp
