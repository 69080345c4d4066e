#include "io/front_door/readings/set_rules.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/cell_lists.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/header.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/name_columns.hpp"
#include "io/front_door/readings/rules.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/csv_line.hpp"

namespace mfasp {
namespace {

bool has_blank(std::string_view cell) { return cell.find(' ') != std::string_view::npos; }

/// Lists have a header if its first word says so, and no title just because a row is short.
void place_rows(const Table& table, Layout& layout) {
  if (table.input.options.header || table.cut == Cut::keyed || table.cut == Cut::listed) return;
  const Rows rows = Rows(table.sample).subspan(layout.titles());
  const std::string corner = bare(rows[0].fields[0]);
  const bool fresh = rows.size() > 1 &&
                     share_among(cells_from(rows.first(1), 1), cells_from(rows.subspan(1), 0)) == 0;
  if (among(corner, {"", "set", "sets", "setname", "setid", "element"}) ||
      (fresh && among(corner, {"name", "id", "subset"}))) {
    layout.above = layout.titles() + 1;
    layout.header = rows[0].fields;
    layout.first_row_unsure = false;
  } else if (layout.header.empty() && !has_blank(table.sample[0].fields[0])) {
    layout.above = 0;
  }
}

void place_incidence(const Table& table, Layout& layout) {
  place_rows(table, layout);
  const Rows rows = Rows(table.sample).subspan(layout.titles());
  const Texts labels = cells_from(rows.first(1), 1);
  place_grid(
      table, layout,
      !all_entries(labels) || (!all_flags(labels) && all_flags(cells_from(rows.subspan(1), 1))));
}

void place_gmt(const Table& table, Layout& layout) {
  place_rows(table, layout);
  layout.second = 2;
}

void place_lines(const Table& table, Layout& layout) {
  place_rows(table, layout);
  if (layout.header.empty()) layout.above = 0;
  layout.second = 0;
}

/// Whether the column's cells are no elements, by their look or because elements recur.
bool stands_apart(const Column& column, const Texts& elements) {
  if (!column.distinct() || share_among(column.cells, elements) > 0) return false;
  const NameSet names(elements.begin(), elements.end());
  std::set<std::string> styles;
  for (const std::string_view name : names) styles.insert(style_of(name));
  const auto styled = [&](std::string_view cell) { return styles.contains(style_of(cell)); };
  const auto sibling = [&](std::string_view name) { return is_series({column.cells[0], name}); };
  return std::ranges::none_of(column.cells, styled) ||
         (is_series(column.cells) && std::ranges::none_of(names, sibling)) ||
         (column.cells.size() >= 6 && !column.measures && 2 * names.size() <= elements.size());
}

bool has_set_names(const View& view) { return stands_apart(view.first, cells_from(view.rows, 1)); }

bool could_be_incidence(const View& view) {
  const bool names = view.layout.second == 1;
  if (view.listed.empty() || !all_entries(view.listed) ||
      (names && !view.headed() && view.width < 3)) {
    return false;
  }
  const std::size_t repeating = view.repeating_rows();
  if (all_flags(view.listed)) {
    return repeating > 0 || view.layout.header.size() > 1 || view.widths == 1;
  }
  if (names && view.headed() && view.first.distinct() && view.mostly_ticks()) return true;

  // A set lists no element twice, but counts recur.
  return view.widths == 1 && (names ? view.first.distinct() && repeating > 0
                                    : view.width > 3 && 2 * repeating > view.rows.size());
}

std::string corner_of(const View& view) {
  if (!view.headed() || view.layout.second == 0) return "";
  const CsvRow& row = view.table.sample[view.layout.above - 1].fields;
  return row.size() > view.layout.header.size() ? bare(row[0]) : "";
}

bool has_empty_descriptions(const View& view) {
  const auto empty = [](std::string_view cell) {
    return among(cell, {"", "na", "NA", "n/a"}) || cell.starts_with("http");
  };
  const Column notes(view.rows, 1);
  // Numbers could be the entries of a matrix, but not if they never repeat in rows of any length.
  const bool numbered = notes.full && view.widths > 1 && view.repeating_rows() == 0 &&
                        std::ranges::all_of(view.listed, is_digits) && !all_flags(view.listed);
  return std::ranges::all_of(notes.cells, empty) && (numbered || !all_entries(view.listed));
}

bool is_gmt_file(const View& view) {
  const Column notes(view.rows, 1);
  if (!view.has_extension("gmt") || view.listed.empty()) return false;
  return notes.cells == view.first.cells ||
         (share_among(notes.cells, view.listed) == 0 &&
          (stands_apart(notes, view.listed) || std::ranges::any_of(notes.cells, has_blank) ||
           (!notes.distinct() && !style_of(notes.cells[0]).ends_with('9'))));
}

bool could_be_gmt(const View& view) {
  if (view.has_extension("gmt")) return true;
  if (view.is(Cut::listed) || view.width < 3 || !view.first.distinct()) return false;
  const Column notes(view.rows, 1);
  const auto sized = [](const Table::Row& row) {
    return parse_unsigned(cell_at(row, 1)) == row.fields.size() - 2;
  };
  return has_empty_descriptions(view) || (view.rows.size() > 2 && notes.constant()) ||
         (notes.measures && !(notes.whole && std::ranges::all_of(view.listed, is_measure))) ||
         (view.width > 3 && stands_apart(notes, view.listed)) ||
         (view.rows.size() > 1 && std::ranges::all_of(view.rows, sized)) ||
         among(view.heading(1), {"cost", "weight", "size", "description"});
}

bool could_be_cells(const View& view) {
  if ((view.width > 2 && !view.layout.named) || !view.first.distinct() ||
      (view.is(Cut::listed) && !view.headed())) {
    return false;
  }
  const char separator = list_separator(view.second.cells);
  const auto lists = std::ranges::count_if(view.second.cells, [&](std::string_view cell) {
    return cell.find(separator) != std::string_view::npos || cell.starts_with('[');
  });
  // Below the heading "element", a name with a blank or a comma in it is to be expected.
  const bool single = view.layout.named && !view.heading(view.second.at).ends_with('s');
  return lists > 0 && (!single || (separator != ' ' && 2 * lists >= std::ssize(view.rows)));
}

bool has_plural_heading(const View& view) {
  return view.heading(view.second.at).ends_with('s') &&
         (list_separator(view.second.cells) != ' ' || view.second.cells[0].starts_with('['));
}

bool could_be_rows(const View& view) {
  return view.first.distinct() && (view.width > 2 || view.widths > 1) &&
         (!view.is(Cut::listed) || view.headed() || has_set_names(view));
}

bool could_be_lines(const View& view) {
  if (view.is(Cut::listed)) return !view.headed();
  const bool numbers = std::ranges::all_of(view.listed, is_digits);
  if ((view.headed() && (!numbers || view.widths == 1 || view.heading(0).starts_with("set"))) ||
      has_set_names(view)) {
    return false;
  }
  if (view.width < 3) {
    return view.widths > 1 || view.width == 1 ||
           (numbers && !view.is(Cut::separator) && !view.has_extension("tsv"));
  }

  // A third column of costs has one value for each set.
  const Column costs(view.rows, 2);
  std::set<std::pair<std::string_view, std::string_view>> priced;
  for (const Table::Row& row : view.rows) priced.emplace(row.fields[0], cell_at(row, 2));
  const bool by_set = priced.size() == view.first.names.size() && !view.first.distinct() &&
                      costs.full && (costs.constant() || view.third.overlap(costs) < 0.3);
  const bool ordered = std::ranges::all_of(view.rows, ascends, &Table::Row::fields);
  if (view.width == 3 && costs.measures && !ordered && (!numbers || by_set)) return false;
  return view.widths > 1 || share_among(view.first.cells, cells_from(view.rows, 1)) > 0 ||
         (!view.headed() && style_of(view.first.cells[0]) == style_of(view.rows[0].fields.back()));
}

bool are_bare_lists(const View& view) {
  const bool like_pairs = view.widths == 1 && view.width == 2 &&
                          view.first.overlap(view.third) == 0 &&
                          style_of(view.first.cells[0]) != style_of(view.third.cells[0]);
  return view.is(Cut::listed) && !like_pairs && (view.width < 2 || !has_set_names(view));
}

bool are_itemsets(const View& view) {
  if (view.is(Cut::listed) || view.width < 3 || 10 * view.repeating_rows() > view.rows.size()) {
    return false;
  }
  const auto all_rows = [&](const auto& test) {
    return std::ranges::all_of(view.rows, test, &Table::Row::fields);
  };
  const Texts rest = cells_from(view.rows, view.widths > 1 ? 1 : view.width - 1);
  const bool mingled = !view.first.distinct() && share_among(view.first.cells, rest) > 0 &&
                       (view.width > 3 || view.widths > 1);
  if (!std::ranges::all_of(view.listed, is_digits)) {
    return mingled && 2 * std::ranges::count_if(view.listed, is_measure) < std::ssize(view.rows);
  }

  // A size or a cost may stand in front, outside the order of the rest.
  if (all_rows([](const CsvRow& row) { return parse_unsigned(row[0]) == row.size() - 1; })) {
    return false;
  }
  if (all_rows(ascends)) {
    return view.rows.size() > 2 && !(view.first.distinct() && view.first.step > 0);
  }
  return mingled && !all_rows([](const CsvRow& row) { return ascends(std::span(row).subspan(1)); });
}

bool could_be_pairs(const View& view) {
  const bool priced = view.width == 3 && view.third.measures && !view.second.measures;
  const bool even =
      view.widths == 1 && (view.width < 3 || (view.width == 3 && view.third.measures));
  return view.layout.named || priced || even || !view.first.distinct() || view.first.whole;
}

void place_pairs(const Table& table, Layout& layout) {
  const std::vector<Column> columns = name_columns({table, layout});
  if (layout.named || columns.size() < 2) return place_rows(table, layout);
  std::tie(layout.first, layout.second) = std::pair(columns[0].at, columns[1].at);
}

constexpr Candidate candidates[]{
    {TableShape::incidence, "an incidence matrix with a set in each row", place_incidence,
     could_be_incidence},
    {TableShape::incidence_t, "an incidence matrix with a set in each column", place_incidence,
     could_be_incidence},
    {TableShape::gmt, "a set's name, a description or cost, and its elements in each row",
     place_gmt, could_be_gmt},
    {TableShape::cells, "a set in each row, with all its elements in one cell", place_rows,
     could_be_cells},
    {TableShape::rows, "a set's name and its elements in each row", place_rows, could_be_rows},
    {TableShape::lines, "the elements of a set in each row", place_lines, could_be_lines},
    {TableShape::pairs, "sets and their elements", place_pairs, could_be_pairs}};

constexpr Rule rules[]{
    {"set-corner", TableShape::incidence, "a matrix of ticks or counts has Set in its corner",
     [](const View& view) { return corner_of(view).starts_with("set"); }},
    {"element-corner", TableShape::incidence_t, "such a matrix has Element or Item in its corner",
     [](const View& view) {
       return among(corner_of(view), {"element", "elements", "item"});
     }},
    {"no-descriptions", TableShape::gmt, "the second column holds only na, links or nothing",
     has_empty_descriptions},
    {"gmt-file", TableShape::gmt, "the file is .gmt, and its second column is unlike the elements",
     is_gmt_file},
    {"element-cells", TableShape::cells,
     "a plural heading stands above cells with separators in them", has_plural_heading},
    {"keyed-sets", TableShape::rows, "the rows are like 'name: a b c'",
     [](const View& view) { return view.is(Cut::keyed); }},
    {"bare-lists", TableShape::lines, "it is a list of lists, in JSON or as Python prints it",
     are_bare_lists},
    {"itemsets", TableShape::lines,
     "rows of three or more ascend, or vary with first cells that recur as elements", are_itemsets},
    {"named-rows", TableShape::rows, "the first cells are unlike the elements, or are headed Set",
     [](const View& view) { return has_set_names(view) || view.heading(0).starts_with("set"); },
     true},
    {"set-headings", TableShape::pairs, "the header names the columns, as Set and Element do",
     [](const View& view) { return view.layout.named; }, true},
    {"set-columns", TableShape::pairs, "the first two columns hold names", holds_names, true}};

}  // namespace

const Rulebook set_rules{candidates, rules};

}  // namespace mfasp
