#include "experiments/tables/format.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/tables/csv.hpp"
#include "experiments/tables/values.hpp"
#include "mfasp/error.hpp"

namespace mfasp::tables {
namespace {

bool is_version_up_to(const std::string& cell, std::uint64_t newest) {
  try {
    const std::uint64_t version = CellType<std::uint64_t>::read(cell);
    return version >= 1 && version <= newest;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void require_columns(const Cells& table, const std::vector<std::string>& required) {
  for (const std::string& name : required) {
    if (!table.position_of(name)) {
      throw InputError("there is no column " + in_quotes(name))
          .at(table.place_of(table.header_line));
    }
  }
}

void require_version(const Cells& table, std::uint64_t newest) {
  const std::optional<std::size_t> position = table.position_of(version_name);
  for (const Cells::Row& row : table.rows) {
    const std::string cell = position ? row.cells[*position] : "";
    if (!is_version_up_to(cell, newest)) {
      throw InputError(
          concat("the row has version ", in_quotes(cell), ", and this mfasp reads 1 to ", newest))
          .at(table.place_of(row.line));
    }
  }
}

InputError in_cell(const InputError& error, const Cells& table, const Cells::Row& row,
                   std::size_t position) {
  return error.within("column " + table.names[position]).within(table.place_of(row.line));
}

}  // namespace mfasp::tables
