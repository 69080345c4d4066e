#include "io/front_door/readings/evidence.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/text/words.hpp"

namespace mfasp {

Column::Column(Rows rows, std::size_t position) : at(position) {
  std::optional<double> last;
  for (const Table::Row& row : rows) {
    const std::string_view cell = cells.emplace_back(cell_at(row, at));
    const auto value = value_of(cell);
    counts_up = counts_up && value && (last ? *value == *last + 1 : *value == 0 || *value == 1);
    last = value;
    full = full && !cell.empty();
    if (!cell.empty()) names.insert(cell);
    if (is_missing(cell)) continue;
    whole = whole && value && *value == std::floor(*value);
    measures = measures && (value || is_measure(cell));
  }
  whole = whole && !std::ranges::all_of(names, is_missing);

  if (!std::ranges::all_of(cells, is_digits) ||
      !std::ranges::is_sorted(cells, {}, parse_unsigned)) {
    return;
  }
  for (const std::string_view cell : cells) {
    step = std::gcd(step, parse_unsigned(cell).value_or(0) - parse_unsigned(cells[0]).value_or(0));
  }
}

double Column::overlap(const Column& other) const {
  const auto both = static_cast<double>(std::ranges::count_if(
      names, [&](std::string_view name) { return other.names.contains(name); }));
  return both == 0 ? 0 : both / (static_cast<double>(names.size() + other.names.size()) - both);
}

std::size_t Column::loops(const Column& other) const {
  return std::inner_product(cells.begin(), cells.end(), other.cells.begin(), std::size_t{0},
                            std::plus(), std::equal_to());
}

Texts View::both_columns() const {
  Texts both = first.cells;
  both.insert(both.end(), second.cells.begin(), second.cells.end());
  return both;
}

std::string View::heading(std::size_t column) const {
  return column < layout.header.size() ? bare(layout.header[column]) : "?";
}

std::size_t View::repeating_rows() const {
  return static_cast<std::size_t>(std::ranges::count_if(rows, [&](const Table::Row& row) {
    const Texts cells = cells_from({&row, 1}, layout.second);
    return NameSet(cells.begin(), cells.end()).size() < cells.size();
  }));
}

bool View::mostly_ticks() const {
  std::ptrdiff_t lead = 0;
  for (const Table::Row& row : rows) {
    for (std::size_t at = layout.second; at < row.fields.size(); ++at) {
      lead += all_flags({row.fields[at]}) ? 1 : -1;
    }
  }
  return lead > 0;
}

std::optional<StrayCell> stray_cell(const Table& table) {
  const auto is_tick = [](std::string_view cell) { return all_flags({cell}); };
  std::vector<StrayCell> strays;
  std::ptrdiff_t cells = 0;
  std::ptrdiff_t ticks = 0;
  for (const Table::Row& row : table.sample) {
    // The first column may name the rows, and the first rows the columns.
    const Texts entries = cells_from({&row, 1}, 1);
    if (cells == 0 && std::ranges::none_of(entries, is_tick)) continue;
    cells += std::ssize(entries);
    ticks += std::ranges::count_if(entries, is_tick);
    for (const std::string_view cell : entries) {
      if (!entry_of(cell)) strays.push_back({row.line, cell});
    }
  }
  const bool few = !strays.empty() && 2 * strays.size() <= table.sample.size();
  return few && 4 * ticks >= 3 * cells ? std::optional(strays[0]) : std::nullopt;
}

double share_among(const Texts& cells, const Texts& others) {
  const NameSet names(others.begin(), others.end());
  const auto found =
      std::ranges::count_if(cells, [&](std::string_view cell) { return names.contains(cell); });
  return found == 0 ? 0 : static_cast<double>(found) / static_cast<double>(cells.size());
}

}  // namespace mfasp
