#include "io/front_door/detect/number_table.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/ensure.hpp"
#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/limits.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

NumberTable::NumberTable(Input& input, Cut cut)
    : table(input,
            std::ranges::all_of(first_lines(input), starts_with_numbers) ? Cut::blanks : cut),
      below(table, {.above = 1, .second = 0}) {
  const auto words = std::ranges::count_if(below.rows, [](const Table::Row& row) {
    return !value_of(row.fields[0]) || (row.fields.size() > 1 && !value_of(row.fields[1]));
  });
  // One word among numbers is damage.
  if (table.sample.empty() || words > (below.rows.size() > 1 ? 1 : 0)) return;

  const CsvRow& top = table.sample[0].fields;
  if (top.size() > most_counts || !std::ranges::all_of(top, is_digits)) return;
  for (const std::string& cell : top) counts.push_back(parse_unsigned(cell).value_or(0));
}

bool NumberTable::rows_of(std::size_t width) const {
  return below.rows.empty() || (below.widths == 1 && below.width == width);
}

double NumberTable::beyond(std::uint64_t most, std::size_t cells) const {
  const auto rows = std::ranges::count_if(below.rows, [&](const Table::Row& row) {
    const auto start = std::span(row.fields).first(std::min(cells, row.fields.size()));
    return parse_unsigned(std::ranges::max(start, {}, parse_unsigned)) > most;
  });
  return rows == 0 ? 0 : static_cast<double>(rows) / static_cast<double>(below.rows.size());
}

std::optional<InputError> fault_as(Input& input, InstanceKind subject, const std::string& format) {
  Input copy(input.name(), input.peek_all(limits::compared_bytes));
  try {
    if (subject == InstanceKind::graph) {
      (void)read_one_graph(copy, format);
    } else {
      (void)read_sets(copy, format);
    }
  } catch (const InputError& error) {
    return error;
  }
  return std::nullopt;
}

std::vector<std::string> fitting_formats(Input& input, InstanceKind subject,
                                         std::vector<std::string> formats) {
  std::erase_if(
      formats, [&](const std::string& name) { return fault_as(input, subject, name).has_value(); });
  return formats;
}

void fail_as(Input& input, InstanceKind subject, const std::string& format,
             const std::string& advice) {
  const auto fault = fault_as(input, subject, format);
  if (!fault) broken("the format does not fit");
  throw fault->advising(fault->advice().empty() ? advice
                                                : concat(fault->advice(), " (", advice, ')'));
}

std::string chosen_by_counts(Input& input, std::string format) {
  if (format != any_table) input.note_reading("read as " + format + ", by its counts", true);
  return format;
}

}  // namespace mfasp
