// What the first rows of a table show, before anything is concluded from it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>

#include "io/bytes/extension.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/shape.hpp"

namespace mfasp {

using NameSet = std::unordered_set<std::string_view>;

struct Column {
  Column(Rows rows, std::size_t position);

  std::size_t at;
  Texts cells;
  NameSet names;
  /// No cell is empty.
  bool full = true;
  /// Of the cells that are not missing: all are whole numbers; all are measures.
  bool whole = true;
  bool measures = true;
  /// 0, 1, 2, ... or 1, 2, 3, ...
  bool counts_up = true;
  /// For whole numbers that never fall, what all their differences are multiples of. Else 0.
  std::uint64_t step = 0;

  [[nodiscard]] bool distinct() const { return full && names.size() == cells.size(); }
  [[nodiscard]] bool constant() const { return names.size() == 1 && cells.size() > 1; }
  /// The share of this column's and the other's names that are in both.
  [[nodiscard]] double overlap(const Column& other) const;
  /// In how many rows the two columns agree.
  [[nodiscard]] std::size_t loops(const Column& other) const;
};

/// A table as it would be read in some layout.
struct View {
  View(const Table& from, Layout placed) : table(from), layout(std::move(placed)) {}

  const Table& table;
  Layout layout;
  std::string extension = extension_of(table.input.name());
  bool graph = layout.subject == InstanceKind::graph;
  Rows rows = layout.data(table);
  std::size_t width = widest(rows);
  std::size_t widths = width_count(rows);
  /// The layout's two columns, and the one after them.
  Column first{rows, layout.first};
  Column second{rows, layout.second};
  Column third{rows, layout.second + 1};
  /// The cells from the second column on.
  Texts listed = cells_from(rows, layout.second);

  [[nodiscard]] bool headed() const { return !layout.header.empty(); }
  [[nodiscard]] bool is(Cut cut) const { return table.cut == cut; }
  [[nodiscard]] bool has_extension(std::string_view wanted) const { return extension == wanted; }
  [[nodiscard]] Texts both_columns() const;
  /// Bare; "?" if there is none.
  [[nodiscard]] std::string heading(std::size_t column) const;
  /// How many rows hold something twice, from the second column on.
  [[nodiscard]] std::size_t repeating_rows() const;
  /// Whether most cells from there on are 0, 1, ticks or empty.
  [[nodiscard]] bool mostly_ticks() const;
};

struct StrayCell {
  std::size_t line;
  std::string_view text;
};

/// The first of a few cells that keep a table of 0 and ticks from being a matrix.
[[nodiscard]] std::optional<StrayCell> stray_cell(const Table& table);

/// The share of the cells that are among the others; 0 if there is no cell.
[[nodiscard]] double share_among(const Texts& cells, const Texts& others);

}  // namespace mfasp
