// Where the data stands in a table.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/csv_line.hpp"

namespace mfasp {

using Rows = std::span<const Table::Row>;

struct Layout {
  InstanceKind subject = InstanceKind::graph;
  TableShape shape = TableShape::pairs;
  /// How many rows come before the data. The last of them is the header, if there is one.
  std::size_t above = 0;
  /// In line with the data's columns; for a matrix, with its entries.
  CsvRow header{};
  /// The column that names a row, and the column of its partner, or where its partners start.
  std::size_t first = 0;
  std::size_t second = 1;
  /// Whether the header has named those columns.
  bool named = false;
  /// Whether a rule chose this layout, and not the user.
  bool inferred = false;
  /// Whether the first row was taken for data only for want of evidence.
  bool first_row_unsure = false;

  [[nodiscard]] Rows data(const Table& table) const {
    return Rows(table.sample).subspan(std::min(above, table.sample.size()));
  }
  /// How many rows come before the header.
  [[nodiscard]] std::size_t titles() const { return above - (header.empty() ? 0 : 1); }
};

/// Empty past the end of the row.
[[nodiscard]] inline std::string_view cell_at(const Table::Row& row, std::size_t column) {
  return column < row.fields.size() ? std::string_view(row.fields[column]) : std::string_view();
}

[[nodiscard]] std::size_t widest(Rows rows);

/// How many different lengths the rows have.
[[nodiscard]] std::size_t width_count(Rows rows);

/// The cells from this column on that are not empty.
[[nodiscard]] Texts cells_from(Rows rows, std::size_t column);

/// The options that would choose this layout.
[[nodiscard]] std::string options_for(const Layout& layout);

}  // namespace mfasp
