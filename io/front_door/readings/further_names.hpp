// Whether the columns that a table of edges would leave out hold names like those of the ends. The
// rows are then no edges, but perhaps the faces of a mesh or the sets of a hypergraph.
#pragma once

#include "io/front_door/readings/evidence.hpp"

namespace mfasp {

[[nodiscard]] bool has_further_names(const View& view);

}  // namespace mfasp
