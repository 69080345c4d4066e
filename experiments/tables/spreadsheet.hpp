// Tables that mfasp wrote, but that a spreadsheet may have saved since: manifest.csv, models.csv
// and results.csv. Their encoding, separator, numbers and order of columns may all have changed.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "experiments/tables/csv.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/values.hpp"
#include "mfasp/error.hpp"

namespace mfasp::tables {

/// The cells of these columns, spelled as mfasp spells them. `encoding` is that of --encoding.
[[nodiscard]] Cells read_saved_cells(const std::string& path, const std::string& encoding,
                                     const std::vector<std::string>& names,
                                     const std::vector<Kind>& kinds);

/// The struct needs a field `place`, which gets "file:line". See read_fields() for `faults`.
template <typename Struct>
[[nodiscard]] std::vector<Struct> read_saved_table(const std::string& path,
                                                   const Format<Struct>& format,
                                                   const std::string& encoding,
                                                   std::vector<InputError>* faults = nullptr) {
  std::vector<Kind> kinds;
  for (const Column<Struct>& one : format.columns) kinds.push_back(one.kind);
  const Cells table = read_saved_cells(path, encoding, names_of(format.columns), kinds);
  require_columns(table, format.required);
  require_version(table, format.version);

  std::vector<Struct> rows(table.rows.size());
  for (std::size_t at = 0; at < rows.size(); ++at) {
    rows[at].place = table.place_of(table.rows[at].line);
    read_fields(format, table, table.rows[at], rows[at], faults);
  }
  return rows;
}

}  // namespace mfasp::tables
