// Which rows of a table are titles and headings.
#include "core/text.hpp"
#include "io/readings/layout.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_titles = 10;

struct Heading {
  std::string_view first;
  std::string_view second;
  Subject subject = Subject::graph;
};

constexpr Heading headings[]{{"source", "target"},
                             {"sourceid", "targetid"},
                             {"sourcenode", "targetnode"},
                             {"source", "destination"},
                             {"from", "to"},
                             {"fromnodeid", "tonodeid"},
                             {"fromid", "toid"},
                             {"fromnode", "tonode"},
                             {"src", "dst"},
                             {"src", "dest"},
                             {"src", "tgt"},
                             {"origin", "destination"},
                             {"tail", "head"},
                             {"node1", "node2"},
                             {"nodea", "nodeb"},
                             {"vertex1", "vertex2"},
                             {"id1", "id2"},
                             {"startid", "endid"},
                             {"set", "element", Subject::sets},
                             {"sets", "elements", Subject::sets},
                             {"set", "elements", Subject::sets},
                             {"setid", "elementid", Subject::sets},
                             {"set", "item", Subject::sets},
                             {"set", "items", Subject::sets},
                             {"set", "member", Subject::sets},
                             {"set", "members", Subject::sets}};

std::size_t column_named(const CsvRow& row, std::string_view name) {
  return static_cast<std::size_t>(std::ranges::find(row, name, bare) - row.begin());
}

const Heading* heading_of(const CsvRow& row) {
  for (const Heading& heading : headings) {
    if (std::max(column_named(row, heading.first), column_named(row, heading.second)) < row.size())
      return &heading;
  }
  return nullptr;
}

bool recurs(std::string_view name, Rows rows, const CsvRow& header) {
  return std::ranges::any_of(rows, [&](const Table::Row& row) {
    return row.fields != header && std::ranges::count(row.fields, name) > 0;
  });
}

/// "node1 node2" is as likely to be an edge as a header, and the rows below tell.
bool names_columns(const CsvRow& row, const Heading& heading, Rows below) {
  const std::string& one = row[column_named(row, heading.first)];
  const std::string& other = row[column_named(row, heading.second)];
  if (!heading.first.ends_with('1') && !heading.first.ends_with('a')) return true;
  const auto sibling = [&](std::string_view name) {
    return name != one && name != other && is_series({one, name});
  };
  return !recurs(one, below, row) && !recurs(other, below, row) &&
         std::ranges::none_of(cells_from(below, 0), sibling);
}

/// Whether the row is a heading in unknown words.
bool heads(const Table& table, const Table::Row& row, Rows below) {
  const CsvRow& cells = row.fields;
  if (cells.size() < 2) return false;
  // pandas and R leave the index without a heading.
  if (cells[0].empty() && Column(below, 0).full) return true;
  if (below.empty()) return false;
  const Column index(below, 0);
  const bool shorter = width_count(below) == 1 && widest(below) == cells.size() + 1;
  if (shorter && index.counts_up && below.size() > 1 && cells[0] == "0" && cells[1] == "1")
    return true;
  const auto word = [&](std::string_view cell) {
    return !is_missing(cell) && !is_measure(cell) && !recurs(cell, below, cells);
  };
  std::size_t over_measures = 0;
  bool numbers_over_words = true;
  for (std::size_t at = 0; at < std::min<std::size_t>(cells.size(), 64); ++at) {
    const Column column(below, at);
    const bool measures = column.measures && !column.names.empty();
    if (measures && word(cells[at])) over_measures += at < 2 && below.size() < 3 ? 1 : 2;
    numbers_over_words = numbers_over_words && cells[at] == std::to_string(at) &&
                         (at > 1 || (!measures && !recurs(cells[at], below, cells)));
  }
  const bool all_words = std::ranges::all_of(cells, word);
  const bool like_names = table.cut == Cut::blanks && below.size() < 2;
  return numbers_over_words ||
         (over_measures >= 2 && word(cells[0]) && word(cells[1]) && !like_names) ||
         (all_words && shorter && index.counts_up);
}

std::size_t column_asked(const Table& table, const Layout& layout, const std::string& asked) {
  const std::size_t width = std::max(widest(layout.data(table)), layout.header.size());
  std::size_t column = parse_unsigned(asked).value_or(0) - 1;
  if (!is_digits(asked)) {
    column =
        static_cast<std::size_t>(std::ranges::find(layout.header, asked) - layout.header.begin());
    if (column == layout.header.size()) column = column_named(layout.header, bare(asked));
    if (column == layout.header.size()) column = width;
  }
  if (column < width) return column;
  table.input.fail_at(
      table.sample.empty() ? 1 : table.sample[0].line,
      concat("there is no column ", in_quotes(asked), "; the table has ", counted(width, "column"),
             ", counted from 1", suggestion(asked, layout.header)));
}

/// The position of the header among the rows, if there is one.
std::optional<std::size_t> header_row(const Table& table, std::size_t titles) {
  const TableOptions& options = table.input.table;
  const Rows rows = table.sample;
  if (options.header == false || rows.empty()) return std::nullopt;
  if (table.cut == Cut::keyed) return std::nullopt;
  const auto by_name = std::ranges::find_if_not(options.columns, is_digits);
  for (std::size_t at = 0; at < std::min(rows.size(), most_titles); ++at) {
    const CsvRow& row = rows[at].fields;
    if (by_name != options.columns.end()) {
      if (column_named(row, bare(*by_name)) < row.size()) return at;
    } else if (const Heading* heading = heading_of(row)) {
      // A sentence in a title may hold "from" and "to".
      const bool sentence = table.cut == Cut::blanks && at + 1 < rows.size() &&
                            row.size() > widest(rows.subspan(at + 1));
      if (!sentence && names_columns(row, *heading, rows.subspan(at + 1))) return at;
    }
  }
  if (options.header == true || by_name != options.columns.end()) return titles;
  return heads(table, rows[titles], rows.subspan(titles + 1)) ? std::optional(titles)
                                                              : std::nullopt;
}

/// Rows of one cell that stand above a wider table and have no part in it; and in plain text, any
/// words above numbers but the last line of them.
std::size_t count_titles(const Table& table) {
  const Rows rows = table.sample;
  if (table.cut == Cut::keyed || table.cut == Cut::listed) return 0;
  std::size_t titles = 0;
  for (; titles + 1 < rows.size() && titles < most_titles; ++titles) {
    const std::vector<std::string_view> cells = cells_from(rows.subspan(titles, 1), 0);
    const Rows below = rows.subspan(titles + 1);
    const bool alone =
        cells.size() == 1 &&
        (rows[titles].fields.size() == 1 || cells[0].find(' ') != std::string_view::npos) &&
        !value_of(cells[0]) && !recurs(cells[0], below, {}) &&
        (table.cut == Cut::separator
             ? cells[0].find(' ') != std::string_view::npos || width_count(below) == 1
             : Column(below, 0).whole);
    const bool above_words = table.cut == Cut::blanks && below.size() > 1 && !value_of(cells[0]) &&
                             !value_of(cell_at(below[0], 0)) && Column(below.subspan(1), 0).whole;
    if (!(alone && widest(below) > 1) && !above_words) break;
  }
  return titles;
}

}  // namespace

std::optional<Subject> subject_of(const CsvRow& row) {
  const Heading* heading = heading_of(row);
  return heading == nullptr ? std::nullopt : std::optional(heading->subject);
}

Layout find_header(const Table& table, Subject subject) {
  const TableOptions& options = table.input.table;
  Layout layout;
  layout.above = options.header == false ? 0 : count_titles(table);
  const auto at = header_row(table, layout.above);
  layout.first_row_unsure =
      !at && !options.header && table.cut != Cut::listed && table.cut != Cut::arrows;
  if (at) {
    layout.above = *at + 1;
    layout.header = table.sample[*at].fields;
    const Rows data = layout.data(table);
    // R's write.table and a printed data frame have no heading above the index.
    if (width_count(data) == 1 && widest(data) == layout.header.size() + 1 &&
        !layout.header[0].empty() && Column(data, 0).distinct() &&
        (Column(data, 0).whole || Column(data, 1).measures) &&
        (Column(data, 0).counts_up || table.cut != Cut::blanks || layout.header.size() > 2)) {
      layout.header.insert(layout.header.begin(), "");
    }
  }
  if (!options.columns.empty()) {
    layout.first = column_asked(table, layout, options.columns[0]);
    layout.second = column_asked(table, layout, options.columns[1]);
    if (layout.first == layout.second) table.input.fail("--columns names one column twice");
    layout.named = !layout.header.empty() && !is_digits(options.columns[0]);
  } else if (const Heading* heading = heading_of(layout.header)) {
    if (heading->subject != subject) {
      table.input.fail_at(table.sample[layout.above - 1].line,
                          subject == Subject::graph
                              ? "this table is a set system, but a graph is wanted"
                              : "this table is a graph, but a set system is wanted");
    }
    layout.first = column_named(layout.header, heading->first);
    layout.second = column_named(layout.header, heading->second);
    layout.named = true;
  } else if (subject == Subject::graph && !table.sample.empty() && options.header != false) {
    const CsvRow& row = table.sample[0].fields;
    const auto has = [&](std::string_view name) { return column_named(row, name) < row.size(); };
    if ((has("source") || has("target")) && has("weight") && row.size() == 2)
      table.input.fail_at(table.sample[0].line,
                          "the header needs both a Source and a Target column");
  }
  return layout;
}

}  // namespace mfasp
