#include "io/front_door/readings/graph_rules.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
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
#include "io/text/words.hpp"

namespace mfasp {
namespace {

bool has_row_of(const View& view, std::size_t size) {
  return std::ranges::any_of(view.rows,
                             [&](const Table::Row& row) { return row.fields.size() == size; });
}

/// A table as an adjacency matrix, or as the start of one.
struct Square {
  explicit Square(const View& view) : n(view.width - view.layout.second) {
    const std::size_t from = view.layout.second;
    const Texts labels(view.layout.header.begin(), view.layout.header.end());
    if (view.headed()) n = NameSet(labels.begin(), labels.end()).size();
    const bool gaps = view.is(Cut::separator) && view.headed() && from == 1;
    fits = !view.listed.empty() && all_entries(view.listed) &&
           (view.table.whole ? view.rows.size() == n : view.rows.size() <= n) &&
           (gaps ? view.width <= n + from : view.widths == 1 && view.width == n + from);
    if (!fits) return;

    named = from == 1 && n > 1 && share_among(view.first.cells, labels) == 1;
    const auto entry = [&](std::size_t u, std::size_t v) {
      return entry_of(cell_at(view.rows[u], from + v));
    };
    for (std::size_t u = 0; u < view.rows.size(); ++u) {
      hollow = hollow && entry(u, u) == 0;
      for (std::size_t v = 0; v < u; ++v) symmetric = symmetric && entry(u, v) == entry(v, u);
    }
    const bool binary = all_flags(view.listed);
    typical = n < 3 ? binary && symmetric && hollow
                    : binary || (symmetric && (hollow || n > 3)) || (hollow && n > 4);
  }

  std::size_t n;
  bool fits;
  bool named = false;
  bool symmetric = true;
  /// The diagonal is zero.
  bool hollow = true;
  /// No edge list would look so.
  bool typical = false;
};

void place_matrix(const Table& table, Layout& layout) {
  Rows rows = Rows(table.sample).subspan(layout.titles());
  // The number of vertices may stand above.
  if (rows.size() > 2 && layout.header.empty() && rows[0].fields == CsvRow{concat(widest(rows))}) {
    ++layout.above;
    rows = Rows(table.sample).subspan(layout.above);
  }

  const CsvRow& top = rows[0].fields;
  const bool cornered = top.size() < widest(rows) || !value_of(cell_at(rows[0], 0));
  const bool counted = top.size() > 2 && ascends(top) && among(top[0], {"0", "1"}) &&
                       !(table.whole && rows.size() == widest(rows));
  const Texts names = Column(rows.subspan(1), 0).cells;
  place_grid(table, layout,
             !all_entries(cells_from(rows.first(1), 1)) || counted ||
                 (cornered && share_among(names, cells_from(rows.first(1), 0)) == 1));
}

bool could_be_matrix(const View& view) {
  const Square square(view);
  return square.fits && (square.named || square.typical || square.n > 4 ||
                         (square.n > 2 && (square.hollow || square.symmetric)));
}

bool is_plain_matrix(const View& view) {
  const bool both_sides = view.headed() && view.layout.second == 1;
  // R heads unnamed columns V1, V2 or X1, X2.
  return Square(view).typical &&
         (!both_sides || among(view.heading(0), {"v1", "x1", "x0", "0", "1"}));
}

bool has_known_relations(const View& view) {
  return among(std::ranges::min(Column(view.rows, 1).names), {"pp", "pd"}) &&
         (view.first.measures || std::ranges::none_of(view.listed, is_measure));
}

bool could_be_sif(const View& view) {
  const Column relations(view.rows, 1);
  if (has_row_of(view, 2) || relations.names.empty() ||
      (!relations.measures && relations.overlap(view.first) > 0)) {
    return false;
  }
  return view.has_extension("sif") ||
         (!view.headed() && view.widths > 1 && !relations.measures &&
          relations.names.size() <= 1 + view.rows.size() / 4 &&
          share_among(view.listed, relations.cells) == 0 &&
          (has_known_relations(view) || share_among(view.listed, view.first.cells) > 0));
}

bool has_neighbours_in_cells(const View& view) {
  if (view.is(Cut::tuples) || (view.width > 2 && !view.layout.named)) return false;
  const char separator = list_separator(view.second.cells);
  const auto has_row = [&](std::string_view name) { return view.first.names.contains(name); };
  std::size_t found = 0;
  for (const std::string_view cell : view.second.cells) {
    if (cell.empty() || has_row(cell) || cell[0] == '(') continue;
    const CsvRow parts = list_in(view.table.input, view.rows[0].line, cell, separator);
    // A name of two words may well hold another name.
    const auto known = static_cast<std::size_t>(std::ranges::count_if(parts, has_row));
    if (parts.size() > 1 || cell[0] == '[') {
      found += separator == ' ' ? std::min<std::size_t>(known, 1) : known;
    }
  }
  return view.first.distinct() && found > 0 && 5 * found >= view.listed.size();
}

/// A table as adjacency lists.
struct Adjacency {
  explicit Adjacency(const View& view) : known(share_among(view.listed, view.first.cells)) {
    std::set<std::pair<std::string_view, std::string_view>> arcs;
    for (const Table::Row& row : view.rows) {
      for (const std::string_view cell : cells_from({&row, 1}, 1)) {
        const bool loop = cell == row.fields[0];
        const bool is_new = !loop && arcs.emplace(row.fields[0], cell).second;
        if (!is_new) ++flaws;
      }
    }

    const bool mirrored = std::ranges::all_of(arcs, [&](const auto& arc) {
      return !view.first.names.contains(arc.second) || arcs.contains({arc.second, arc.first});
    });
    const bool uneven =
        view.widths > 2 || (has_row_of(view, 1) && (view.width > 2 || view.first.counts_up));
    closed = flaws == 0 &&
             (view.table.whole ? known == 1 && (mirrored || uneven) : known > 0 && mirrored);
    values = known < 1 && std::ranges::any_of(view.listed, [&](std::string_view cell) {
               return is_measure(cell) && !(view.first.measures && is_digits(cell));
             });
  }

  /// The share of the neighbours that have a row.
  double known;
  /// Loops and repeats.
  std::size_t flaws = 0;
  /// All neighbours have rows, which list each other or vary more than an edge list's would.
  bool closed;
  /// Some cells are weights, and no names.
  bool values;
};

bool could_be_lists(const View& view) {
  if (view.has_extension("adjlist")) return true;
  if (!view.first.distinct()) return false;
  const Adjacency lists(view);
  if (lists.values || view.width < 3) return !lists.values && lists.closed && has_row_of(view, 1);
  if (view.widths > 1) return true;

  // Rows of one length are edges with weights or attributes, unless those look like vertices.
  const double beyond = share_among(cells_from(view.rows, 2), view.first.cells);
  return view.first.measures ? lists.flaws == 0 && beyond == 1
                             : beyond > 0 || view.third.distinct();
}

bool are_keyed_lists(const View& view) {
  const Adjacency lists(view);
  return view.is(Cut::keyed) && (lists.known > 0 || view.listed.empty()) && !lists.values &&
         4 * lists.flaws <= view.rows.size();
}

bool are_networkx_lists(const View& view) {
  return view.has_extension("adjlist") && (view.first.distinct() || view.width < 3) &&
         std::ranges::none_of(view.listed, [](std::string_view cell) { return cell[0] == '{'; });
}

void place_lists(const Table& /*table*/, Layout& layout) {
  layout.first_row_unsure = false;
  // Without a header, a row of one name is an isolated vertex and no title.
  if (layout.header.empty()) layout.above = 0;
}

bool is_interaction(std::string_view cell) { return ends_in(cell).has_value(); }

void place_interactions(const Table& table, Layout& layout) {
  const Rows rows = layout.data(table);
  if (rows.empty()) return;
  const CsvRow& last = rows.back().fields;
  const auto found = std::ranges::find_if(last, is_interaction);
  layout.first = found == last.end() ? 0 : static_cast<std::size_t>(found - last.begin());
  if (layout.header.empty() && bare(cell_at(rows[0], layout.first)).ends_with("name")) {
    layout.header = table.sample[layout.above].fields;
    ++layout.above;
  }
}

/// The first two columns of names. If those share none, one of them may be an id or a relation,
/// and gives way to the only column that shares names with the other.
void place_edges(const Table& table, Layout& layout) {
  const std::vector<Column> columns = name_columns({table, layout});
  if (layout.named || columns.size() < 2) return;
  std::tie(layout.first, layout.second) = std::pair(columns[0].at, columns[1].at);
  if (columns[0].overlap(columns[1]) > 0) return;

  std::vector<std::pair<std::size_t, std::size_t>> sharing;
  for (std::size_t later = 2; later < columns.size(); ++later) {
    for (const std::size_t kept : {0U, 1U}) {
      const Column& left = columns[1 - kept];
      const bool id = kept == 1 && left.distinct() && is_series(left.cells);
      const bool relation = left.at + 1 == columns[later].at && kept == 0 &&
                            (left.constant() || 3 * left.names.size() <= left.cells.size());
      const bool index = left.whole && !columns[kept].whole && !columns[later].whole;
      if (columns[kept].overlap(columns[later]) > 0 && (left.whole ? index : id || relation)) {
        sharing.emplace_back(columns[kept].at, columns[later].at);
      }
    }
  }
  if (sharing.size() == 1) std::tie(layout.first, layout.second) = sharing[0];
}

constexpr Candidate candidates[]{
    {TableShape::matrix, "an adjacency matrix, in which every entry but 0 is an edge", place_matrix,
     could_be_matrix},
    {TableShape::sif, "a vertex, a relation and neighbours in each row",
     [](const Table&, Layout& layout) { layout.second = 2; }, could_be_sif},
    {TableShape::cells, "a vertex in each row, with all its neighbours in one cell", nullptr,
     has_neighbours_in_cells},
    {TableShape::interactions, "an edge in each row, with both ends in one cell",
     place_interactions,
     [](const View& view) {
       return 2 * std::ranges::count_if(view.first.cells, is_interaction) > std::ssize(view.rows);
     }},
    {TableShape::adjlist, "a vertex and its neighbours in each row", place_lists, could_be_lists},
    {TableShape::pairs, "edges", place_edges, [](const View&) { return true; }}};

constexpr Rule rules[]{
    {"named-matrix", TableShape::matrix,
     "a square of numbers or ticks has the same names on both sides",
     [](const View& view) { return Square(view).named; }},
    {"plain-matrix", TableShape::matrix,
     "a square holds only 0 and 1, or is symmetric, or is large and has a diagonal of 0",
     is_plain_matrix},
    {"relations", TableShape::sif,
     "the second column is pp or pd, or has no vertex and the file is .sif",
     [](const View& view) { return view.has_extension("sif") || has_known_relations(view); }},
    {"neighbour-cells", TableShape::cells, "the second column's cells list the names in the first"},
    {"interactions", TableShape::interactions, "the cells of a column are like 'a (pp) b'"},
    {"keyed-lists", TableShape::adjlist,
     "the rows are like 'a: b c', and some neighbours have rows", are_keyed_lists},
    {"adjlist-file", TableShape::adjlist, "the file is .adjlist, and no vertex has two rows",
     are_networkx_lists},
    {"closed-lists", TableShape::adjlist,
     "every neighbour has a row, and the rows list each other or vary in length",
     [](const View& view) { return !view.is(Cut::keyed) && Adjacency(view).closed; }},
    {"edge-headings", TableShape::pairs, "the header names the ends, as Source and Target do",
     [](const View& view) { return view.layout.named; }},
    {"edge-columns", TableShape::pairs,
     "the first two columns of names are edges, unless an id or a relation gives way", holds_names,
     true}};

}  // namespace

const Rulebook graph_rules{candidates, rules};

}  // namespace mfasp
