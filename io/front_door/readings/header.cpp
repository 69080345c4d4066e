#include "io/front_door/readings/header.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>

#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/wrong_kind.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_titles = 10;

/// Bare headings that name the two columns. Those of set systems start with "set".
constexpr std::string_view headings =
    "source,target sourceid,targetid sourcenode,targetnode source,destination from,to "
    "fromnodeid,tonodeid fromid,toid fromnode,tonode src,dst src,dest src,tgt origin,destination "
    "tail,head subject,object subjectid,objectid node1,node2 nodea,nodeb vertex1,vertex2 id1,id2 "
    "startid,endid set,element sets,elements set,elements setid,elementid set,item set,items "
    "set,member set,members";

std::size_t column_named(const CsvRow& row, std::string_view name) {
  return static_cast<std::size_t>(std::ranges::find(row, name, bare) - row.begin());
}

std::optional<std::pair<std::size_t, std::size_t>> columns_named(const CsvRow& row) {
  if (all_entries({row.begin(), row.end()})) return std::nullopt;
  for (const std::string& both : split(headings, ' ')) {
    const CsvRow names = split(both, ',');
    const std::pair columns(column_named(row, names[0]), column_named(row, names[1]));
    if (std::max(columns.first, columns.second) < row.size()) return columns;
  }
  return std::nullopt;
}

bool recurs(std::string_view name, Rows rows, const CsvRow& header) {
  return std::ranges::any_of(rows, [&](const Table::Row& row) {
    return row.fields != header && std::ranges::count(row.fields, name) > 0;
  });
}

bool heads_in_known_words(const Table& table, const CsvRow& row, Rows below) {
  const auto columns = columns_named(row);
  // A sentence in a title may hold "from" and "to".
  if (!columns || (table.cut == Cut::blanks && !below.empty() && row.size() > widest(below))) {
    return false;
  }

  // "node1 node2" is as likely to be an edge as a header, and the other cells tell.
  const Texts both{row[columns->first], row[columns->second]};
  const auto sibling = [&](std::string_view name) {
    return name != both[0] && name != both[1] && is_series({both[0], name});
  };
  return !(both[0].ends_with('1') || bare(both[0]) == "nodea") ||
         (!recurs(both[0], table.sample, row) && !recurs(both[1], table.sample, row) &&
          std::ranges::none_of(cells_from(table.sample, 0), sibling));
}

bool heads_in_other_words(const Table& table, const CsvRow& row, Rows below) {
  const Column index(below, 0);
  // pandas and R leave the index without a heading.
  if (row.size() < 2 || below.empty() || row[0].empty()) {
    return row.size() > 1 && row[0].empty() && index.full;
  }
  const auto word = [&](std::string_view cell) {
    return !is_missing(cell) && !is_measure(cell) && !recurs(cell, below, row);
  };
  if (width_count(below) == 1 && widest(below) == row.size() + 1 && index.counts_up &&
      (std::ranges::all_of(row, word) || (below.size() > 1 && row[0] == "0" && row[1] == "1"))) {
    return true;
  }

  bool above_measures = false;
  bool numbers_above_words = true;
  for (std::size_t at = 0; at < std::min<std::size_t>(row.size(), 64); ++at) {
    const Column column(below, at);
    const bool measures = column.measures && !column.names.empty();
    const bool telling = at > 1 || below.size() > 2 || (at == 1 && index.measures);
    above_measures = above_measures || (measures && telling && word(row[at]));
    numbers_above_words = numbers_above_words && row[at] == concat(at) &&
                          (at > 1 || (!measures && !recurs(row[at], below, row)));
  }
  return numbers_above_words || (above_measures && word(row[0]) && word(row[1]) &&
                                 (table.cut != Cut::blanks || below.size() > 1));
}

/// Rows of one cell that stand above a wider table and have no part in it; and in plain text, any
/// words above numbers but the last line of them.
bool is_title(const Table& table, const Table::Row& row, Rows below) {
  const Texts cells = cells_from({&row, 1}, 0);
  if (table.cut == Cut::keyed || table.cut == Cut::listed || value_of(cells[0])) return false;
  if (table.cut == Cut::blanks && below.size() > 1 && !value_of(cell_at(below[0], 0)) &&
      Column(below.subspan(1), 0).whole) {
    return true;
  }
  const bool words = cells[0].find(' ') != std::string_view::npos;
  return cells.size() == 1 && (words || row.fields.size() == 1) && widest(below) > 1 &&
         !recurs(cells[0], below, {}) &&
         (table.cut == Cut::separator ? words || width_count(below) == 1 : Column(below, 0).whole);
}

std::optional<std::size_t> header_row(const Table& table, std::size_t titles) {
  const ReadingOptions& options = table.input.options;
  const Rows rows = table.sample;
  if (options.header == false || rows.empty() || table.cut == Cut::keyed) return std::nullopt;
  const auto by_name = std::ranges::find_if_not(options.columns, is_digits);
  const bool asked = by_name != options.columns.end();
  for (std::size_t at = 0; at < std::min(rows.size(), most_titles); ++at) {
    const CsvRow& row = rows[at].fields;
    if (asked ? column_named(row, bare(*by_name)) < row.size()
              : heads_in_known_words(table, row, rows.subspan(at + 1))) {
      return at;
    }
  }
  if (asked || options.header == true ||
      heads_in_other_words(table, rows[titles].fields, rows.subspan(titles + 1))) {
    return titles;
  }
  return std::nullopt;
}

}  // namespace

std::size_t column_asked(const Table& table, const Layout& layout, const std::string& asked) {
  const CsvRow& header = layout.header;
  const std::size_t width = std::max(widest(layout.data(table)), header.size());
  auto column = static_cast<std::size_t>(std::ranges::find(header, asked) - header.begin());
  if (column == header.size()) column = column_named(header, bare(asked));
  if (is_digits(asked)) column = parse_unsigned(asked).value_or(0) - 1;
  if (column < (is_digits(asked) ? width : header.size())) return column;

  const std::string hint = suggestion(asked, header);
  table.input.fail_at(table.sample.empty() ? 1 : table.sample[0].line,
                      concat("there is no column ", in_quotes(asked)),
                      concat("the table has ", counted(width, "column"), ", counted from 1",
                             hint.empty() ? "" : "; ", hint));
}

std::optional<InstanceKind> subject_of(const CsvRow& row) {
  const auto columns = columns_named(row);
  if (!columns) return std::nullopt;
  return bare(row[columns->first]).starts_with("set") ? InstanceKind::sets : InstanceKind::graph;
}

Layout find_header(const Table& table, InstanceKind subject) {
  const ReadingOptions& options = table.input.options;
  const Rows rows = table.sample;
  Layout layout{subject};
  while (options.header != false && layout.above + 1 < std::min(rows.size(), most_titles + 1) &&
         is_title(table, rows[layout.above], rows.subspan(layout.above + 1))) {
    ++layout.above;
  }

  const auto at = header_row(table, layout.above);
  layout.first_row_unsure =
      !at && !options.header && table.cut != Cut::listed && table.cut != Cut::arrows;
  if (at) {
    layout.above = *at + 1;
    layout.header = rows[*at].fields;
    const View view(table, layout);
    // R's write.table and a printed data frame have no heading above the index.
    if (view.widths == 1 && view.width == layout.header.size() + 1 && !view.heading(0).empty() &&
        view.first.distinct() && (view.first.whole || view.second.measures) &&
        (view.first.counts_up || table.cut != Cut::blanks || view.width > 3)) {
      layout.header.insert(layout.header.begin(), "");
    }
  }

  if (!options.columns.empty()) {
    layout.first = column_asked(table, layout, options.columns[0]);
    layout.second = column_asked(table, layout, options.columns[1]);
    if (layout.first == layout.second) table.input.fail("--columns names one column twice");
    layout.named = !layout.header.empty() && !is_digits(options.columns[0]);
  } else if (heads_in_known_words(table, layout.header, layout.data(table))) {
    if (subject_of(layout.header) != subject) {
      refuse_table_of(subject == InstanceKind::graph ? InstanceKind::sets : InstanceKind::graph,
                      table.input, rows[layout.above - 1].line);
    }
    std::tie(layout.first, layout.second) = columns_named(layout.header).value_or(std::pair(0, 1));
    layout.named = true;
  }
  return layout;
}

void place_grid(const Table& table, Layout& layout, bool headed) {
  const Rows rows = Rows(table.sample).subspan(layout.titles());
  headed =
      table.input.options.header.value_or(rows.size() > 1 && (headed || !layout.header.empty()));
  const CsvRow& top = rows[0].fields;
  layout.above = layout.titles() + (headed && !top.empty() ? 1 : 0);
  layout.header = headed ? top : CsvRow();
  layout.first_row_unsure = false;

  const Rows body = layout.data(table);
  const Column names(body, 0);
  const bool gap = !layout.header.empty() && (top[0].empty() || top.size() < widest(body));
  const bool square =
      layout.subject == InstanceKind::graph && table.whole && body.size() == widest(body);
  const bool numbers = (headed || names.counts_up) && names.distinct() && !all_flags(names.cells);
  layout.first = 0;
  layout.second = gap || (numbers && !square) || !all_entries(names.cells) ? 1 : 0;
  if (layout.second == 1 && !layout.header.empty() && top.size() >= widest(body)) {
    layout.header.erase(layout.header.begin());
  }
}

}  // namespace mfasp
