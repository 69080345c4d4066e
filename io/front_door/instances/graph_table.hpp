// A graph from a table, in the shape that was `asked` for or else in the one that a rule chooses.
#pragma once

#include <optional>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

[[nodiscard]] NamedGraph graph_in(Table& table, std::optional<TableShape> asked);
[[nodiscard]] NamedGraph read_graph_table(Input& input, std::optional<TableShape> asked);

}  // namespace mfasp
