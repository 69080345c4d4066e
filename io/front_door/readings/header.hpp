// Which rows of a table are titles and headings.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/csv_line.hpp"

namespace mfasp {

/// Titles, the header and the columns that it or the user names.
[[nodiscard]] Layout find_header(const Table& table, InstanceKind subject);

/// The column that the user has named, by its heading or by its number from 1.
[[nodiscard]] std::size_t column_asked(const Table& table, const Layout& layout,
                                       const std::string& asked);

/// What a row's headings say that its table holds.
[[nodiscard]] std::optional<InstanceKind> subject_of(const CsvRow& row);

/// Places a matrix, perhaps `headed`. Layout::second becomes 1 if a column names the rows, else 0.
void place_grid(const Table& table, Layout& layout, bool headed);

}  // namespace mfasp
