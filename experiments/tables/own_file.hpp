// Files of one row that only mfasp writes and reads: tasks, their results, and receipts. They hold
// paths and commands, which are bytes in no particular encoding. So nothing in them is decoded or
// guessed at.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "experiments/tables/csv.hpp"
#include "experiments/tables/format.hpp"
#include "mfasp/error.hpp"

namespace mfasp::tables {

/// Cells by the names of their columns. Such a file has its columns in this order.
using NamedCells = std::map<std::string, std::string>;

template <typename Struct>
[[nodiscard]] NamedCells named_cells(const Format<Struct>& format, const Struct& row) {
  NamedCells cells;
  for (const Column<Struct>& one : format.columns) cells[one.name] = one.write(row);
  return cells;
}

/// Leaves out those of these columns that have no value.
void drop_if_empty(NamedCells& cells, const std::vector<std::string>& names);

void write_own_file(const std::string& path, const NamedCells& cells);

/// Throws InputError if the file cannot be read.
[[nodiscard]] std::string bytes_of_file(const std::string& path);

/// `row` with the fields that the file has. Throws InputError if it is missing or damaged.
template <typename Struct>
[[nodiscard]] Struct read_own_file(const std::string& path, const Format<Struct>& format,
                                   Struct row = {}) {
  const Cells table = parse_csv(path, bytes_of_file(path), names_of(format.columns));
  require_columns(table, format.required);
  require_version(table, format.version);
  if (table.rows.size() != 1) throw InputError("the file must have one row").at(path);

  read_fields(format, table, table.rows[0], row);
  return row;
}

/// The same, but nothing if it is missing or damaged.
template <typename Struct>
[[nodiscard]] std::optional<Struct> read_own_file_if_whole(const std::string& path,
                                                           const Format<Struct>& format,
                                                           Struct row = {}) {
  try {
    return read_own_file(path, format, std::move(row));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace mfasp::tables
