#include "io/front_door/readings/name_checks.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/refusal.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

constexpr std::ptrdiff_t cells_per_word = 200;  // a missing value recurs; a rarer null is a name

}  // namespace

void check_names(const Table& table, const Layout& layout, const Names& names, std::size_t count) {
  const Texts cells = cells_from(layout.data(table), layout.first);
  for (std::size_t at = 0; at < count && !names.numbered(); ++at) {
    const std::string name = names[at];
    const bool date = table.input.options.dates && is_date(name);
    if (!date && !is_missing(name)) continue;

    // NA is also a country's code, and null a word.
    const std::string three = count > 2 ? concat(names[0], names[1], names[2]) : "";
    const bool code = name == "NA" && three.size() == 6 && style_of(three) == "A";
    const bool word = style_of(name).ends_with('a') &&
                      cells_per_word * std::ranges::count(cells, name) < std::ssize(cells);

    const std::string as_name = concat("that as a name (", options_for(layout), ')');
    if (layout.inferred && date) {
      refuse(table, name + " is a date, which the spreadsheet may have made of a name", {as_name});
    }
    if (layout.inferred && !code && !word) {
      refuse(table, in_quotes(name) + " usually stands for a missing value",
             {"missing values, which name nothing (--missing)", as_name});
    }
    if (!date) table.input.note("took " + in_quotes(name) + " for a name");
  }
}

void check_first_row(const Table& table, const Layout& layout, bool common) {
  const Rows rows = layout.data(table);
  if (!layout.first_row_unsure || rows.size() < 2) return;
  const Texts own{cell_at(rows[0], layout.first), cell_at(rows[0], layout.second)};
  const Texts others =
      View(table, {.above = layout.above + 1, .first = layout.first, .second = layout.second})
          .both_columns();
  // A row that repeats, in either direction, is no header.
  if (value_of(own[0]) || value_of(own[1]) || share_among(own, others) > 0) return;

  const auto fits_in = [&](std::string_view name) {
    return std::ranges::count(others, style_of(name), style_of) > 0;
  };
  const bool labels = style_of(concat(own[0], own[1])).find('9') != std::string::npos ||
                      (own[0].size() == 1 && own[0] != "u" &&
                       std::ranges::all_of(others, [](auto name) { return name.size() == 1; }));
  if (std::ranges::all_of(own, fits_in) && (common || labels)) {
    table.input.note(
        concat("took line ", rows[0].line, " for data, though its names occur nowhere else"));
    return;
  }
  refuse(table, "the names in the first row occur in no other",
         {"a header (--header)", "data from the first row on (--no-header)"});
}

}  // namespace mfasp
