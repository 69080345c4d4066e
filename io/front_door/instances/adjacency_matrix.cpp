#include "io/front_door/instances/adjacency_matrix.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/instances/fetch.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/graphs/entries.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// Fails unless the row fits a square of side n, below `rows_before` others.
void check_square(const Table& table, const Layout& layout, const Table::Row& row, std::size_t n,
                  std::size_t rows_before) {
  const std::size_t from = layout.second;
  const bool gaps = table.cut == Cut::separator && from == 1;
  const bool fits = gaps ? row.fields.size() <= n + from : row.fields.size() == n + from;
  if (fits && rows_before < n) return;

  const std::string found =
      rows_before == n ? "more rows" : concat(row.fields.size() - from, " in this row");
  table.input.fail_at(row.line, concat("an adjacency matrix is square, and this one has ",
                                       counted(n, "column"), ", but ", found));
}

void add_row(const Input& input, const Table::Row& row, std::size_t from, Vertex u,
             Entries& entries) {
  for (std::size_t at = from; at < row.fields.size(); ++at) {
    // Most cells are this one, which needs no parsing.
    if (row.fields[at].size() == 1 && row.fields[at][0] == '0') continue;
    const double entry = entry_at(input, row, at);
    if (entry == 0) continue;
    const auto v = static_cast<Vertex>(at - from);
    entries.edges.add(u, v);
    if (entry != 1) ++entries.weighted;
    if (input.weights != nullptr) {
      input.weights->add_value(row.line, {u, v}, value_of(row.fields[at]) ? row.fields[at] : "1");
    }
  }
}

}  // namespace

NamedGraph read_adjacency_matrix(Table& table, const Layout& layout) {
  Input& input = table.input;
  NameTable names;
  for (const std::string& label : layout.header) names.add(label);
  if (names.size() < layout.header.size()) {
    input.fail_at(table.sample[layout.above - 1].line, "two columns have one name");
  }

  const std::size_t from = layout.second;
  const bool rows_named = from == 1;
  const Rows data = layout.data(table);
  const std::size_t n =
      layout.header.empty() ? widest(data) - std::min(from, widest(data)) : layout.header.size();
  // Rows may come in any order if they have the columns' names.
  const auto has_column = [&](const Table::Row& row) {
    return names.find(cell_at(row, 0)) != no_index;
  };
  const bool by_name = rows_named && n == names.size() && std::ranges::all_of(data, has_column);

  Entries entries;
  NameTable row_names;
  Vertex count = 0;
  read_rows(table, layout, [&](const Table::Row& row) {
    check_square(table, layout, row, n, count);
    if (rows_named && row_names.add(row.fields[0]) != count) {
      input.fail_at(row.line, "two rows have one name");
    }
    const Vertex u = by_name ? names.find(row.fields[0]) : count;
    if (u == no_index) input.fail_at(row.line, "no column is named " + in_quotes(row.fields[0]));
    add_row(input, row, from, u, entries);
    ++count;
  });
  if (count < n) input.fail_short(count, counted(n, "row"));

  if (rows_named && !by_name) names = std::move(row_names);
  return {entries.finish(input, n, 1), names.size() == 0 ? Names() : std::move(names).take()};
}

}  // namespace mfasp
