// The shapes in which a table can hold a graph.
#include "core/text.hpp"
#include "io/readings/layout.hpp"

namespace mfasp {
namespace {

using Fits = std::vector<Fit>;

bool all_marks(Rows rows, std::size_t from) {
  return std::ranges::all_of(cells_from(rows, from),
                             [](std::string_view cell) { return is_marked(cell).has_value(); });
}

/// The column headings of a matrix, without the corner.
std::vector<std::string_view> labels_in(const Table::Row& row, std::size_t count) {
  const std::size_t skipped = row.fields.size() - std::min(count, row.fields.size());
  return {row.fields.begin() + static_cast<std::ptrdiff_t>(skipped), row.fields.end()};
}

/// How sure it is that a square of numbers, or the start of one, is no edge list.
std::optional<Fit::Strength> square_strength(Rows body, std::size_t from, std::size_t n) {
  const auto entry = [&](std::size_t u, std::size_t v) {
    return value_of(cell_at(body[u], from + v)).value_or(0);
  };
  bool symmetric = true;
  bool hollow = true;
  for (std::size_t u = 0; u < body.size(); ++u) {
    hollow = hollow && entry(u, u) == 0;
    for (std::size_t v = 0; v < u; ++v) symmetric = symmetric && entry(u, v) == entry(v, u);
  }
  const bool binary = std::ranges::all_of(cells_from(body, from), [](std::string_view cell) {
    return value_of(cell).value_or(0) == 0 || value_of(cell) == 1;
  });
  if (n < 3) return symmetric && hollow && binary ? std::optional(Fit::certain) : std::nullopt;
  if (binary || (symmetric && (hollow || n > 3)) || (hollow && n > 4)) return Fit::certain;
  return hollow || symmetric || n > 4 ? std::optional(Fit::possible) : std::nullopt;
}

/// A matrix whose first row is `top`. Layout::second is 1 if a column names the rows, else 0.
std::optional<Fit> matrix_at(const Table& table, std::size_t top, bool headed, std::size_t from) {
  const Rows rows = Rows(table.sample).subspan(top);
  if (rows.size() < (headed ? 2U : 1U)) return std::nullopt;
  const Rows body = rows.subspan(headed ? 1 : 0);
  const std::size_t n = table.whole ? body.size() : widest(rows) - std::min(from, widest(rows));
  const std::size_t head = rows[0].fields.size();
  const bool gaps =
      table.cut == Cut::separator && headed && from == 1 && !value_of(rows[0].fields[0]);
  const bool square = widest(body) <= n + from && body.size() <= n &&
                      (gaps || (width_count(body) == 1 && widest(body) == n + from));
  if (!square || (headed && head != n && head != n + from) || !all_marks(body, from))
    return std::nullopt;
  Fit fit{Fit::certain, {.above = top + (headed ? 1 : 0), .second = from}, "an adjacency matrix"};
  fit.assumed = "read as an adjacency matrix, in which every entry but 0 is an edge";
  const Column names(body, 0);
  if (from == 1 && !names.distinct()) return std::nullopt;
  std::vector<std::string_view> labels;
  if (headed) {
    labels = labels_in(rows[0], n);
    fit.layout.header.assign(labels.begin(), labels.end());
    if (NameSet(labels.begin(), labels.end()).size() < n) return std::nullopt;
  }
  const bool counted_columns =
      !labels.empty() && (labels[0] == "0" || labels[0] == "1") &&
      std::ranges::is_sorted(labels, {},
                             [](std::string_view label) { return parse_unsigned(label); }) &&
      parse_unsigned(labels.back()) == (labels[0] == "0" ? n - 1 : n);
  if (headed && from == 1 && share_among(names.cells, {labels.begin(), labels.end()}) == 1 &&
      (head == n || !value_of(rows[0].fields[0]) || !names.measures)) {
    return fit;
  }
  // Numbers could be entries, unless they count up. R heads unnamed columns V1, V2 or X1, X2.
  const auto is_word = [](std::string_view label) { return !value_of(label); };
  if ((headed && !counted_columns && !std::ranges::all_of(labels, is_word)) ||
      (from == 1 && names.measures && !names.counts_up))
    return std::nullopt;
  const auto strength = square_strength(body, from, n);
  if (!strength ||
      (n < 3 && (headed || from == 1) && (counted_columns || (!headed && names.measures))))
    return std::nullopt;
  fit.strength = *strength;
  const bool r_headings = is_series(labels) && among(labels[0], {"V1", "X1", "X0"});
  if (headed && from == 1 && !r_headings && !counted_columns) {
    fit.strength = Fit::possible;
    fit.what += " whose rows and columns are the same vertices in the same order";
  }
  return fit;
}

Fits matrix(const Table& table, const Layout& headed, bool asked) {
  if (table.sample.empty() ||
      (!asked && (columns_are_known(table, headed) || table.cut == Cut::keyed)))
    return {};
  const std::optional<bool> header = table.input.table.header;
  std::size_t top = headed.above - (headed.header.empty() ? 0 : 1);
  // The number of vertices may stand above.
  const CsvRow& start = table.sample[top].fields;
  if (start.size() == 1 && table.sample.size() > top + 2 &&
      parse_unsigned(start[0]) == widest(table.sample))
    ++top;
  for (const bool has_header : {true, false}) {
    for (const std::size_t from : {1U, 0U}) {
      if (header.value_or(has_header) != has_header) continue;
      if (const auto fit = matrix_at(table, top, has_header, from)) return {*fit};
    }
  }
  const Rows data = headed.data(table);
  const bool labelled = !data.empty() && !all_marks(data.subspan(data.size() - 1), 0);
  if (asked) {
    Layout layout = headed;
    layout.second = labelled || (!layout.header.empty() && layout.header[0].empty()) ? 1 : 0;
    if (layout.second == 1 && layout.header.size() == widest(data))
      layout.header.erase(layout.header.begin());
    return {{Fit::certain, layout, ""}};
  }
  const std::vector<std::string_view> cells = cells_from(data, labelled ? 1 : 0);
  const auto zero = [](std::string_view cell) { return value_of(cell) == 0; };
  if (widest(data) > 4 && all_marks(data, labelled ? 1 : 0) &&
      4 * std::ranges::count_if(cells, zero) > std::ssize(cells) &&
      (labelled || Column(data, 0).names.size() < 3 ||
       std::ranges::count_if(Column(data, 1).cells, zero) > std::ssize(data) / 4) &&
      !Column(data, 1).distinct()) {
    table.input.fail_at(
        data[0].line,
        concat("this seems to be a matrix, but an adjacency matrix is square, and this has ",
               table.whole ? "" : "over ", counted(data.size(), "row"), " of up to ",
               counted(widest(data) - (labelled ? 1 : 0), "entry", "entries"),
               "; is it truncated, or a set system? --columns reads two columns as edges"));
  }
  return {};
}

/// Cytoscape's "node relation node node ...", where a node may also stand alone.
Fits sif(const Table& table, const Layout& headed, bool asked) {
  Layout layout = headed;
  layout.second = 2;
  if (asked || (extension_of(table.input.name()) == "sif" && !columns_are_known(table, headed)))
    return {{Fit::certain, layout, ""}};
  const Rows rows = headed.data(table);
  const Column relations(rows, 1);
  const auto two = [](const Table::Row& row) { return row.fields.size() == 2; };
  const auto targets = cells_from(rows, 2);
  const NameSet sources = Column(rows, 0).names;
  if (columns_are_known(table, headed) || table.cut == Cut::keyed || !headed.header.empty() ||
      width_count(rows) < 2 || relations.measures || relations.names.size() > 1 + rows.size() / 4 ||
      std::ranges::any_of(rows, two) || share_among(targets, relations.names) > 0 ||
      share_among(relations.cells, sources) > 0) {
    return {};
  }
  const bool known = among(*relations.names.begin(), {"pp", "pd"});
  if (!known && share_among(targets, sources) == 0) return {};
  const bool alike = std::ranges::none_of(targets, is_measure) || Column(rows, 0).measures;
  return {{known && alike ? Fit::certain : Fit::possible, layout,
           "a vertex, a relation and neighbours in each row", "",
           "took column 2 for the kind of relation"}};
}

/// A vertex, and all its neighbours in one cell.
Fits cells(const Table& table, const Layout& headed, bool asked) {
  if (asked) return {{Fit::certain, headed, ""}};
  const Rows rows = headed.data(table);
  if (table.cut == Cut::keyed || table.cut == Cut::tuples || (widest(rows) > 2 && !headed.named))
    return {};
  const Column heads(rows, headed.first);
  const Column lists(rows, headed.second);
  const char separator = list_separator(lists.cells);
  std::size_t naming = 0;
  for (const std::string_view cell : lists.cells) {
    if (cell.find_first_of(",;| [") == std::string_view::npos || heads.names.contains(cell) ||
        cell.starts_with('('))
      continue;
    const CsvRow parts = list_in(table.input, rows[0].line, cell, separator);
    if ((parts.size() > 1 || cell[0] == '[') &&
        std::ranges::any_of(parts,
                            [&](const std::string& part) { return heads.names.contains(part); }))
      ++naming;
  }
  if (!heads.distinct() || naming == 0 || 5 * naming < rows.size() ||
      !table.input.table.columns.empty())
    return {};
  return {{Fit::certain, headed, "", "",
           concat("took each cell of column ", headed.second + 1, " for a list of neighbours")}};
}

Fits adjacency_lists(const Table& table, const Layout& headed, bool asked) {
  Fit fit{Fit::certain, headed, "a vertex and its neighbours in each row"};
  fit.layout.first_row_unsure = false;
  const bool by_name = extension_of(table.input.name()) == "adjlist";
  // Without evidence of a header, a row of one name is an isolated vertex and no title.
  if (headed.header.empty()) fit.layout.above = 0;
  if (asked) return {fit};
  if (columns_are_known(table, headed)) return {};
  const Rows rows = fit.layout.data(table);
  const Column heads(rows, 0);
  const std::vector<std::string_view> listed = cells_from(rows, 1);
  const auto attributes = [](std::string_view cell) { return cell.starts_with('{'); };
  if (std::ranges::any_of(listed, attributes)) return {};
  if (by_name) return {fit};
  const double known = share_among(listed, heads.names);
  std::set<std::pair<std::string_view, std::string_view>> arcs;
  std::size_t flaws = 0;
  for (const Table::Row& row : rows) {
    for (const std::string_view cell : cells_from({&row, 1}, 1))
      flaws += cell == row.fields[0] || !arcs.emplace(row.fields[0], cell).second ? 1 : 0;
  }
  const bool mixed = !heads.measures && known < 1 && std::ranges::any_of(listed, is_measure);
  fit.assumed = "read as adjacency lists";
  if (table.cut == Cut::keyed) {
    if ((known > 0 || listed.empty()) && !mixed && 4 * flaws <= rows.size()) return {fit};
    table.input.fail_at(rows[0].line,
                        "this is a set system, it seems, but a graph is wanted; if each line lists "
                        "a vertex's neighbours and nothing else, use --format adjlist");
  }
  const auto fraction = [](std::string_view cell) { return is_measure(cell) && !is_digits(cell); };
  const bool lone =
      std::ranges::any_of(rows, [](const Table::Row& row) { return row.fields.size() == 1; });
  if (rows.empty() || !heads.distinct() || mixed || std::ranges::any_of(listed, fraction) ||
      (widest(rows) < 3 && !lone))
    return {};
  const bool closed = (table.whole ? known == 1 : known > 0) && flaws == 0;
  const bool mirrored = std::ranges::all_of(arcs, [&](const auto& arc) {
    return !heads.names.contains(arc.second) || arcs.contains({arc.second, arc.first});
  });
  if (closed && (mirrored || (lone && table.whole && (widest(rows) > 2 || heads.counts_up)) ||
                 (width_count(rows) > 2 && table.whole)))
    return {fit};
  fit.strength = Fit::possible;
  const double beyond = share_among(cells_from(rows, 2), heads.names);
  const bool weights = width_count(rows) == 1 && heads.measures && (flaws > 0 || beyond < 1);
  const bool other_words = !heads.measures && beyond == 0 && width_count(rows) == 1 &&
                           rows.size() > 1 && !Column(rows, 2).distinct();
  return weights || other_words || widest(rows) < 3 || (rows.size() == 1 && heads.measures)
             ? Fits()
             : Fits{fit};
}

Fits pairs(const Table& table, const Layout& headed, bool asked) {
  return pair_fits(table, headed, Subject::graph, asked);
}

constexpr Reading readings[]{{"matrix", matrix},
                             {"sif", sif},
                             {"cells", cells},
                             {"adjlist", adjacency_lists},
                             {"pairs", pairs}};

}  // namespace

Layout graph_layout(Table& table, std::string_view format) {
  return choose_layout(table, Subject::graph, readings, format);
}

}  // namespace mfasp
