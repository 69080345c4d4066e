// What the first rows of a table show, before anything is concluded from it.
#pragma once

#include <algorithm>
#include <set>
#include <span>

#include "io/cells/table.hpp"

namespace mfasp {

using Rows = std::span<const Table::Row>;
using NameSet = std::set<std::string_view>;

/// Empty past the end of the row.
[[nodiscard]] std::string_view cell_at(const Table::Row& row, std::size_t column);

/// A number, also with a decimal comma.
[[nodiscard]] std::optional<double> value_of(std::string_view cell);
/// NA, NaN, null and the like.
[[nodiscard]] bool is_missing(std::string_view cell);
/// A number, a date, a time of day, or attributes in braces.
[[nodiscard]] bool is_measure(std::string_view cell);
/// Whether a matrix cell is other than zero. Nothing if it is no number, tick or blank.
[[nodiscard]] std::optional<bool> is_marked(std::string_view cell);
/// In lower case, without blanks and punctuation.
[[nodiscard]] std::string bare(std::string_view heading);
/// The runs of capitals, small letters and digits, as in "Aa9" for "Node17".
[[nodiscard]] std::string style_of(std::string_view name);
/// Whether all are one word with a number, as in S1, S2, S3.
[[nodiscard]] bool is_series(const std::vector<std::string_view>& names);

struct Column {
  Column(Rows rows, std::size_t at);

  std::vector<std::string_view> cells;
  NameSet names;
  /// No cell is empty.
  bool full = true;
  /// Of the cells that are not empty or missing: all are whole numbers; all are measures.
  bool whole = true;
  bool measures = true;
  /// 0, 1, 2, ... or 1, 2, 3, ...
  bool counts_up = true;

  [[nodiscard]] bool distinct() const { return full && names.size() == cells.size(); }
  [[nodiscard]] bool constant() const { return names.size() == 1 && cells.size() > 1; }
  /// The share of this column's and the other's names that are in both.
  [[nodiscard]] double overlap(const Column& other) const;
};

[[nodiscard]] std::size_t widest(Rows rows);
/// How many different lengths the rows have.
[[nodiscard]] std::size_t width_count(Rows rows);
/// The cells from this column on that are not empty.
[[nodiscard]] std::vector<std::string_view> cells_from(Rows rows, std::size_t column);
/// The share of the cells that are among the names; 0 if there is no cell.
[[nodiscard]] double share_among(const std::vector<std::string_view>& cells, const NameSet& names);

}  // namespace mfasp
