// Rows at the top of a table that are unlike the others, such as counts. As data they would make
// vertices, sets or elements that nobody meant.
#pragma once

#include <cstddef>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// How many short rows with numbers stand above rows of one length. A row of costs above ticks
/// counts among them.
[[nodiscard]] std::size_t preamble_size(const Table& table);

/// Whether the first row of data, or a preamble, differs from the rest in its kind or its length.
[[nodiscard]] bool starts_unlike_the_rest(const View& view);

/// Refuses a first edge whose ends could be the counts of the graph that the other rows make.
void check_counts(const Table& table, const Layout& layout, const NamedGraph& named);

}  // namespace mfasp
