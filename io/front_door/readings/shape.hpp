// What the rows of a table can mean. docs/tables.md describes each shape.
#pragma once

#include <optional>
#include <string_view>

namespace mfasp {

enum class InstanceKind { graph, sets };

enum class TableShape {
  pairs,
  matrix,
  adjlist,
  cells,
  sif,
  interactions,
  incidence,
  incidence_t,
  rows,
  gmt,
  lines
};

/// As --format takes it.
[[nodiscard]] std::string_view shape_name(TableShape shape);
/// Nothing for csv and tsv, which leave the shape open.
[[nodiscard]] std::optional<TableShape> shape_named(std::string_view name);
/// Whether the cells are entries, and no names.
[[nodiscard]] bool is_grid(TableShape shape);

}  // namespace mfasp
