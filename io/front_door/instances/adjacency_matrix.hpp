// A graph from a table of the shape `matrix`.
#pragma once

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/layout.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

[[nodiscard]] NamedGraph read_adjacency_matrix(Table& table, const Layout& layout);

}  // namespace mfasp
