// Pajek: "*Vertices n" with optional labels, then *Edges or *Arcs ("u v [weight]"), their list
// forms ("u v w ...") or a *Matrix. Vertices count from 1.
#pragma once

#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"

namespace mfasp {

void read_pajek(Input& input, const GraphSink& sink);

}  // namespace mfasp
