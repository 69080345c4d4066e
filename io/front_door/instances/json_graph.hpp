// Graphs in JSON or as printed values: nodes and links as NetworkX, D3 and Cytoscape write them,
// and any table that lists and objects can hold.
#pragma once

#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

[[nodiscard]] NamedGraph read_json_graph(Input& input);

}  // namespace mfasp
