// Fetching the data of a table from where its layout says that it stands.
#pragma once

#include <cstddef>
#include <functional>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/text/input.hpp"

namespace mfasp {

/// Fails if the cell is no entry of a matrix.
[[nodiscard]] double entry_at(const Input& input, const Table::Row& row, std::size_t column);

/// Hands over the rows of data.
void read_rows(Table& table, const Layout& layout, const std::function<void(Table::Row&)>& take);

/// Hands over each row with the names that it lists, in one cell or in all from the second on.
/// Columns of costs are left out.
void read_lists(Table& table, const Layout& layout,
                const std::function<void(const Table::Row&, const Texts&)>& take);

/// Hands over each row, and whether it has more than its two names. A name is empty only if the
/// user has allowed for missing ones.
void read_pairs(Table& table, const Layout& layout,
                const std::function<void(const Table::Row&, bool)>& take);

}  // namespace mfasp
