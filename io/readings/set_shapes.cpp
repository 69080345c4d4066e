// The shapes in which a table can hold a set system.
#include "core/text.hpp"
#include "io/readings/layout.hpp"

namespace mfasp {
namespace {

using Fits = std::vector<Fit>;

/// A table whose rows list names has no header just because words stand above numbers in it, and no
/// title just because a row is short.
Layout for_lists(const Table& table, const Layout& headed) {
  Layout layout = headed;
  const Rows all = table.sample;
  if (table.input.table.header || all.empty() || table.cut == Cut::keyed ||
      table.cut == Cut::listed)
    return layout;
  const std::size_t top = headed.above - (headed.header.empty() ? 0 : 1);
  const CsvRow& row = all[top].fields;
  const auto below = cells_from(all.subspan(top + 1), 0);
  const bool fresh =
      share_among(cells_from(all.subspan(top, 1), 1), {below.begin(), below.end()}) == 0;
  const bool heading =
      among(bare(row[0]), {"", "set", "sets", "name", "setname", "id", "setid", "subset"});
  if (heading && (fresh || row[0].empty() || bare(row[0]).starts_with("set")) && !below.empty()) {
    layout.above = top + 1;
    layout.header = row;
  } else if (headed.header.empty() && top > 0 && all[0].fields[0].find(' ') == std::string::npos) {
    layout.above = 0;
  }
  return layout;
}

Fits gmt(const Table& table, const Layout& headed, bool asked) {
  Layout layout = for_lists(table, headed);
  layout.second = 2;
  if (asked || extension_of(table.input.name()) == "gmt") return {{Fit::certain, layout, ""}};
  const Rows rows = layout.data(table);
  if (columns_are_known(table, headed) || table.cut == Cut::keyed || table.cut == Cut::listed ||
      widest(rows) < 3 || !Column(rows, 0).distinct())
    return {};
  const Column second(rows, 1);
  const auto rest = cells_from(rows, 2);
  if (std::ranges::all_of(second.cells,
                          [](std::string_view cell) {
                            return among(cell, {"", "na", "NA", "n/a"}) || cell.starts_with("http");
                          }) &&
      !std::ranges::all_of(rest,
                           [](std::string_view cell) { return is_marked(cell).has_value(); })) {
    return {{Fit::certain, layout, "", "", "took column 2 for descriptions"}};
  }
  std::size_t sizes = 0;
  for (const Table::Row& row : rows)
    sizes += parse_unsigned(cell_at(row, 1)) == row.fields.size() - 2 ? 1 : 0;
  const auto long_text = [](std::string_view cell) {
    return cell.find(' ') != std::string_view::npos;
  };
  const bool unlike =
      (second.measures && (!second.whole || !std::ranges::all_of(rest, is_measure))) ||
      (std::ranges::all_of(second.cells, long_text) && std::ranges::none_of(rest, long_text)) ||
      (rows.size() > 1 && sizes == rows.size()) || (rows.size() > 2 && second.constant()) ||
      (layout.header.size() > 1 &&
       among(bare(layout.header[1]), {"cost", "weight", "size", "description"}));
  if (!unlike) return {};
  return {
      {Fit::possible, layout, "a set's name, a cost or description, and its elements in each row"}};
}

Fits incidence(const Table& table, const Layout& headed, bool asked, bool by_rows) {
  if (table.sample.empty()) return {};
  const auto flag = [](std::string_view cell) {
    return is_marked(cell) && (value_of(cell).value_or(0) == 0 || value_of(cell) == 1);
  };
  Layout layout = headed;
  const Rows all = Rows(table.sample).subspan(headed.above - (headed.header.empty() ? 0 : 1));
  if (layout.header.empty() && table.input.table.header != false && all.size() > 1 &&
      !std::ranges::all_of(cells_from(all.first(1), 1), flag)) {
    layout.header = all[0].fields;
    ++layout.above;
  }
  const Rows rows = layout.data(table);
  const Column heads(rows, 0);
  layout.second = !std::ranges::all_of(heads.cells, flag) ||
                          (!layout.header.empty() &&
                           (layout.header[0].empty() || layout.header.size() < widest(rows)))
                      ? 1
                      : 0;
  const std::string corner =
      layout.header.empty() || layout.second == 0 ? "" : bare(layout.header[0]);
  if (layout.second == 1 && !layout.header.empty() && layout.header.size() >= widest(rows))
    layout.header.erase(layout.header.begin());
  if (asked) return {{Fit::certain, layout, ""}};
  const auto body = cells_from(rows, layout.second);
  const bool repeats = std::ranges::any_of(rows, [&](const Table::Row& row) {
    const auto cells = cells_from({&row, 1}, layout.second);
    return NameSet(cells.begin(), cells.end()).size() < cells.size();
  });
  if (columns_are_known(table, headed) || table.cut == Cut::keyed || body.empty() ||
      !std::ranges::all_of(body, flag) || (layout.second == 1 && !heads.distinct()) ||
      (!repeats && layout.header.size() < 2 && width_count(rows) > 1) ||
      (widest(rows) < 3 && layout.second == 1 && layout.header.empty()))
    return {};
  const bool said = among(corner, {"set", "sets"})
                        ? by_rows
                        : among(corner, {"element", "elements", "item"}) && !by_rows;
  return {{said ? Fit::certain : Fit::possible, layout,
           by_rows ? "an incidence matrix with a set in each row"
                   : "an incidence matrix with a set in each column",
           "", "read as an incidence matrix"}};
}

/// A set, and all its elements in one cell.
Fits cells(const Table& table, const Layout& headed, bool asked) {
  Layout layout = columns_are_known(table, headed) ? headed : for_lists(table, headed);
  if (asked) return {{Fit::certain, layout, ""}};
  const Rows rows = layout.data(table);
  if (table.cut == Cut::keyed || (widest(rows) > 2 && !headed.named) ||
      !table.input.table.columns.empty() || !Column(rows, layout.first).distinct())
    return {};
  const Column lists(rows, layout.second);
  if (table.cut == Cut::listed && layout.header.empty()) return {};
  const char separator = list_separator(lists.cells);
  std::set<std::string> names;
  std::size_t parts = 0;
  std::size_t longer = 0;
  for (const std::string_view cell : lists.cells) {
    const bool bracketed = cell.starts_with('[') && cell.ends_with(']');
    const CsvRow listed = split(cell, separator);
    for (const std::string& name : listed) names.emplace(trim(name));
    parts += listed.size();
    longer += listed.size() > 1 || bracketed ? 1 : 0;
  }
  const bool plural =
      layout.second < layout.header.size() && bare(layout.header[layout.second]).ends_with('s');
  // Below the heading "element", a name with a blank or a comma in it is to be expected.
  const bool single = layout.named && !plural;
  if (longer == 0 ||
      (single &&
       (names.size() + lists.cells.size() == parts + lists.names.size() || lists.constant()) &&
       (separator == ' ' || 2 * longer < rows.size())))
    return {};
  const bool clear = plural && (separator != ' ' || lists.cells[0].starts_with('['));
  return {{clear ? Fit::certain : Fit::possible, layout,
           "a set in each row, with all its elements in one cell", "",
           concat("took each cell of column ", layout.second + 1, " for a list of elements")}};
}

/// Whether the first cells are names of sets, and no elements.
bool first_cells_name(Rows rows) {
  const Column heads(rows, 0);
  const auto members = cells_from(rows, 1);
  const NameSet elements(members.begin(), members.end());
  if (!heads.distinct() || share_among(heads.cells, elements) > 0) return false;
  std::set<std::string> styles;
  for (const std::string_view element : elements) styles.insert(style_of(element));
  const bool own_style = std::ranges::none_of(
      heads.cells, [&](std::string_view head) { return styles.contains(style_of(head)); });
  const bool own_series =
      is_series(heads.cells) && std::ranges::none_of(elements, [&](std::string_view element) {
        return is_series({heads.cells[0], element});
      });
  return own_style || own_series ||
         (rows.size() >= 6 && !heads.measures && 2 * elements.size() <= members.size());
}

Fits named_rows(const Table& table, const Layout& headed, bool asked) {
  Fit fit{Fit::certain, for_lists(table, headed), "a set's name and its elements in each row"};
  if (asked || table.cut == Cut::keyed) return {fit};
  const Rows rows = fit.layout.data(table);
  if (columns_are_known(table, headed) || (widest(rows) < 3 && width_count(rows) < 2) ||
      !Column(rows, 0).distinct())
    return {};
  if (table.cut == Cut::listed && headed.header.empty() && !first_cells_name(rows)) return {};
  const bool costs =
      widest(rows) == 3 && Column(rows, 2).measures &&
      (!Column(rows, 1).measures || !Column(rows, 2).whole || width_count(rows) == 1);
  const bool sure = (first_cells_name(rows) || (!fit.layout.header.empty() &&
                                                bare(fit.layout.header[0]).starts_with("set"))) &&
                    !costs;
  fit.strength = sure ? Fit::plausible : Fit::possible;
  fit.assumed = "took each row for a set, named by its first cell";
  if (!sure && rows.size() > 1 && fit.layout.header.empty() && !table.input.table.header &&
      first_cells_name(rows.subspan(1))) {
    Fit below = fit;
    fit.options = "--no-header";
    below.what = "the same below a header";
    below.options = "--header";
    return {fit, below};
  }
  return {fit};
}

Fits unnamed_rows(const Table& table, const Layout& headed, bool asked) {
  Fit fit{Fit::possible, table.input.table.header == true ? headed : Layout(),
          "the elements of a set in each row"};
  fit.layout.second = 0;
  if (asked) return {fit};
  const Rows rows = table.sample;
  if (columns_are_known(table, headed) || table.cut == Cut::keyed) return {};
  if (table.cut == Cut::listed && headed.header.empty()) {
    const bool like_pairs = width_count(rows) == 1 && widest(rows) == 2 &&
                            Column(rows, 0).overlap(Column(rows, 1)) == 0 &&
                            style_of(rows[0].fields[0]) != style_of(rows[0].fields[1]);
    if (!like_pairs && (rows.empty() || !first_cells_name(rows) || widest(rows) < 2))
      fit.strength = Fit::certain;
    fit.assumed = "took each list for a set";
    return {fit};
  }
  const Layout lists = for_lists(table, headed);
  const Rows data = lists.data(table);
  const bool numbers = std::ranges::all_of(cells_from(data, 0), is_digits);
  const bool table_file =
      table.cut == Cut::separator || among(extension_of(table.input.name()), {"csv", "tsv"});
  const auto members = cells_from(data, 1);
  const bool shared = share_among(Column(data, 0).cells, {members.begin(), members.end()}) > 0;
  if (data.empty() || !lists.header.empty() || first_cells_name(data)) return {};
  // A third column of costs has one value for each set.
  std::set<std::pair<std::string_view, std::string_view>> costs;
  for (const Table::Row& row : data) costs.emplace(cell_at(row, 0), cell_at(row, 2));
  const Column heads(data, 0);
  const Column third(data, 2);
  const bool by_set = costs.size() == heads.names.size() && !heads.distinct() && third.full &&
                      (third.constant() ? third.cells[0] == "1" || data.size() > 5
                                        : Column(data, 1).overlap(third) < 0.3);
  const bool priced = widest(data) == 3 && third.measures && (!numbers || by_set);
  const bool alike =
      style_of(data[0].fields[0]) == style_of(data[0].fields.back()) && headed.header.empty();
  const bool fits = widest(data) > 2
                        ? !priced && (shared || alike || width_count(data) > 1)
                        : width_count(data) > 1 || widest(data) == 1 || (numbers && !table_file);
  return fits ? Fits{fit} : Fits();
}

Fits pairs(const Table& table, const Layout& headed, bool asked) {
  if (!asked && !columns_are_known(table, headed)) {
    const Rows rows = for_lists(table, headed).data(table);
    const bool lists = widest(rows) > 3 || width_count(rows) > 1 ||
                       (widest(rows) == 3 && !Column(rows, 2).measures);
    if (lists && Column(rows, 0).distinct() && !Column(rows, 0).whole) return {};
  }
  const Rows rows = headed.data(table);
  if (!asked && headed.named && Column(rows, headed.first).distinct() &&
      table.input.table.columns.empty() && !cells(table, headed, false).empty())
    return {{Fit::possible, headed, "a set and one element in each row"}};
  return pair_fits(table, headed, Subject::sets, asked);
}

constexpr Reading readings[]{
    {"incidence", [](const Table& table, const Layout& headed,
                     bool asked) { return incidence(table, headed, asked, true); }},
    {"incidence-t", [](const Table& table, const Layout& headed,
                       bool asked) { return incidence(table, headed, asked, false); }},
    {"gmt", gmt},
    {"cells", cells},
    {"rows", named_rows},
    {"lines", unnamed_rows},
    {"pairs", pairs}};

}  // namespace

Layout set_layout(Table& table, std::string_view format) {
  return choose_layout(table, Subject::sets, readings, format);
}

}  // namespace mfasp
