// Checks that need the whole table, and so come after it is read.
#pragma once

#include <cstddef>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/layout.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Refuses names that stand for none, once the table is read.
void check_names(const Table& table, const Layout& layout, const Names& names, std::size_t count);

/// For a first row whose names occur nowhere else, as a header's would. Fails unless they look like
/// the other names, and such rows are `common` or the names are mere labels.
void check_first_row(const Table& table, const Layout& layout, bool common);

}  // namespace mfasp
