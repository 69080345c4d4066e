// A table's format: which field of a struct each column holds. Reading and writing both follow it,
// so a column's name is spelled in its format and nowhere else.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "experiments/tables/csv.hpp"
#include "experiments/tables/values.hpp"
#include "io/bytes/output.hpp"
#include "io/text/csv_line.hpp"
#include "mfasp/error.hpp"

namespace mfasp::tables {

template <typename Struct>
struct Column {
  std::string name;
  std::function<std::string(const Struct&)> write;
  /// A table that is only written needs none.
  std::function<void(const std::string& cell, Struct&)> read{};
  Kind kind = Kind::text;
};

template <typename Struct>
struct Format {
  /// In the order in which a table has them.
  std::vector<Column<Struct>> columns;
  /// A file may lack any other column. Its field then stays as it is.
  std::vector<std::string> required;
  /// The one that we write, and the newest that we read.
  std::uint64_t version = 1;
};

/// The column of a field, whose type must have a CellType.
template <typename Struct, typename Value>
[[nodiscard]] Column<Struct> column(std::string name, Value Struct::*field) {
  return {
      std::move(name), [field](const Struct& row) { return text_of(row.*field); },
      [field](const std::string& cell, Struct& row) { row.*field = CellType<Value>::read(cell); },
      CellType<Value>::kind};
}

/// A column of one of the struct's parts.
template <typename Struct, typename Part>
[[nodiscard]] Column<Struct> within(Part Struct::*part, const Column<Part>& inner) {
  return {
      inner.name, [part, write = inner.write](const Struct& row) { return write(row.*part); },
      [part, read = inner.read](const std::string& cell, Struct& row) { read(cell, row.*part); },
      inner.kind};
}

inline constexpr const char* version_name = "version";

/// Every format has this column, which holds no field.
template <typename Struct>
[[nodiscard]] Column<Struct> version_column(std::uint64_t version) {
  return {version_name, [version](const Struct&) { return text_of(version); },
          [](const std::string&, Struct&) {}, Kind::count};
}

/// Each throws InputError unless the file has these columns, or each row a version up to this.
void require_columns(const Cells& table, const std::vector<std::string>& required);
void require_version(const Cells& table, std::uint64_t newest);

/// The error of a cell, with its line and its column as the place.
[[nodiscard]] InputError in_cell(const InputError& error, const Cells& table, const Cells::Row& row,
                                 std::size_t position);

/// Sets the fields whose columns the table has. A cell that cannot be read throws InputError, or
/// is added to `faults` if that is given.
template <typename Struct>
void read_fields(const Format<Struct>& format, const Cells& table, const Cells::Row& row,
                 Struct& into, std::vector<InputError>* faults = nullptr) {
  for (std::size_t at = 0; at < format.columns.size(); ++at) {
    if (!table.present[at]) continue;
    try {
      format.columns[at].read(row.cells[at], into);
    } catch (const InputError& error) {
      if (faults == nullptr) throw in_cell(error, table, row, at);
      faults->push_back(in_cell(error, table, row, at));
    }
  }
}

template <typename Struct>
void write_rows(const std::string& path, const Format<Struct>& format,
                const std::vector<Struct>& rows) {
  Output output(path);
  output.write(csv_line(names_of(format.columns)));
  for (const Struct& row : rows) {
    std::vector<std::string> cells;
    for (const Column<Struct>& one : format.columns) cells.push_back(one.write(row));
    output.write(csv_line(cells));
  }
  output.commit();
}

}  // namespace mfasp::tables
