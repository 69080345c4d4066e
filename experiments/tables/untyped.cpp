#include "experiments/tables/untyped.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/fraction.hpp"
#include "core/text.hpp"
#include "experiments/tables/csv.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/own_file.hpp"
#include "experiments/tables/values.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

const std::string& Row::operator[](const std::string& column) const {
  static const std::string empty;
  const auto found = values.find(column);
  return found == values.end() ? empty : found->second;
}

std::optional<Fraction> Row::number(const std::string& column) const {
  if ((*this)[column].empty()) return std::nullopt;
  return parse_fraction((*this)[column]);
}

std::vector<Row> read_table(const std::string& path, const std::vector<std::string>& required) {
  const std::string text = tables::bytes_of_file(path);
  const std::string header = lower_case(text.substr(0, text.find('\n')));
  const char separator = header.find('\t') == std::string::npos ? ',' : '\t';
  const tables::Cells cells = tables::parse_csv(path, text, split(header, separator), {separator});
  tables::require_columns(cells, required);

  std::vector<Row> rows;
  for (const tables::Cells::Row& cell_row : cells.rows) {
    Row& row = rows.emplace_back(Row{{}, cells.place_of(cell_row.line)});
    for (std::size_t at = 0; at < cells.names.size(); ++at) {
      const std::string& cell = cell_row.cells[at];
      const bool is_text = among(cells.names[at], {"solver", "name", "solver_version"});
      row.set(cells.names[at], is_text ? cell : without_zero_decimals(cell));
    }
  }
  return rows;
}

}  // namespace mfasp
