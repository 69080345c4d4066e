#include "io/front_door/instances/fetch.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/front_door/cells/cell_lists.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

/// How many values a row of pairs may have.
std::size_t widest_pair(const Table& table, const Layout& layout) {
  constexpr std::size_t widest_edge = 4;  // two ends, a weight and a time
  if (!layout.header.empty() && table.cut != Cut::blanks) return layout.header.size();
  const std::size_t usual =
      layout.subject == InstanceKind::sets && layout.inferred ? 2 : widest_edge;
  return std::max(widest(layout.data(table)), usual);
}

/// Empties the row's costs and other values that are no names. Returns how many there were.
std::size_t drop_values(Table::Row& row, const Layout& layout) {
  const auto is_listed = [&](std::size_t at) {
    if (layout.shape == TableShape::cells) return at == layout.second;
    return layout.shape != TableShape::interactions && at >= layout.second;
  };

  std::size_t values = 0;
  for (std::size_t at = 0; at < row.fields.size(); ++at) {
    const bool cost =
        at != layout.first && at < layout.header.size() && heads_costs(layout.header[at]);
    const bool value = cost || (!is_listed(at) && at > layout.first && value_of(row.fields[at]));
    if (!value || row.fields[at].empty()) continue;
    row.fields[at].clear();
    ++values;
  }
  return values;
}

}  // namespace

double entry_at(const Input& input, const Table::Row& row, std::size_t column) {
  if (const auto entry = entry_of(row.fields[column])) return *entry;
  input.fail_at(row.line, in_quotes(row.fields[column]) + " is no entry of a matrix",
                is_missing(row.fields[column]) ? "it may stand for 0 (--missing)" : "");
}

void read_rows(Table& table, const Layout& layout, const std::function<void(Table::Row&)>& take) {
  Table::Row row;
  for (std::size_t skipped = 0; skipped < layout.above; ++skipped) table.next(row);
  const CsvRow header =
      layout.shape == TableShape::pairs && !layout.header.empty() && table.cut != Cut::listed
          ? row.fields
          : CsvRow();
  while (table.next(row)) {
    // Joined files repeat their header.
    if (header.empty() || row.fields != header || is_digits(header.back())) take(row);
  }
}

void read_lists(Table& table, const Layout& layout,
                const std::function<void(const Table::Row&, const Texts&)>& take) {
  Texts column;
  for (const Table::Row& row : layout.data(table)) column.push_back(cell_at(row, layout.second));
  const char separator = list_separator(column);

  std::size_t values = 0;
  read_rows(table, layout, [&](Table::Row& row) {
    values += drop_values(row, layout);
    if (layout.shape == TableShape::cells) {
      const CsvRow names = list_in(table.input, row.line, cell_at(row, layout.second), separator);
      take(row, {names.begin(), names.end()});
    } else {
      take(row, cells_from({&row, 1}, layout.second));
    }
  });
  if (values > 0) table.input.ignore("the costs or extra values in " + counted(values, "cell"));
}

void read_pairs(Table& table, const Layout& layout,
                const std::function<void(const Table::Row&, bool)>& take) {
  Input& input = table.input;
  const std::size_t width = widest_pair(table, layout);
  const std::size_t used =
      layout.header.empty() || !layout.header[0].empty() || layout.first == 0 ? 2 : 3;

  std::size_t halves = 0;
  read_rows(table, layout, [&](const Table::Row& row) {
    const auto filled = static_cast<std::size_t>(
        std::ranges::count_if(row.fields, std::not_fn(&std::string::empty)));
    if (filled > width && input.options.columns.empty()) {
      input.fail_at(row.line, concat("the row has ", filled, " values, more than the first"),
                    "a name with a separator in it needs quotes, and lists need --format");
    }

    const std::string_view one = cell_at(row, layout.first);
    const std::string_view other = cell_at(row, layout.second);
    const bool half = one.empty() || other.empty();
    if (half) ++halves;
    if (half && !input.options.missing) {
      input.fail_at(
          row.line,
          concat("column ", 1 + (one.empty() ? layout.first : layout.second), " has no name in it"),
          "the other name may stand alone (--missing)");
    }
    take(row, filled > used);
  });
  if (halves > 0) input.note("made no pair of " + counted(halves, "row") + " with a missing name");
}

}  // namespace mfasp
