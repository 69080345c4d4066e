#include "io/front_door/instances/graph_table.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/literal.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/instances/adjacency_matrix.hpp"
#include "io/front_door/instances/fetch.hpp"
#include "io/front_door/readings/choose.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/name_checks.hpp"
#include "io/front_door/readings/preamble.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/readings/weights.hpp"
#include "io/graphs/edge_list.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/graphs/entries.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "io/text/suspect_names.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

struct Builder {
  Table& table;
  const Layout& layout;
  Entries entries{};
  NameTable names{};

  /// Nothing if an end has no name.
  std::optional<Edge> add_edge(std::string_view u, std::string_view v) {
    const Vertex from = u.empty() ? no_index : names.add(u);
    const Vertex to = v.empty() ? no_index : names.add(v);
    if (from == no_index || to == no_index) return std::nullopt;
    entries.edges.add(from, to);
    return Edge{from, to};
  }

  void read_edges() {
    EdgeWeights* const weights = table.input.weights;
    read_pairs(table, layout, [&](const Table::Row& row, bool more) {
      const auto edge = add_edge(cell_at(row, layout.first), cell_at(row, layout.second));
      if (more) ++entries.weighted;
      if (edge && weights != nullptr && weights->by_column) {
        weights->add_cell(row.line, *edge, cell_at(row, weights->column));
      }
    });
  }

  void read_neighbours() {
    read_lists(table, layout, [&](const Table::Row& row, const Texts& neighbours) {
      const std::string_view first = cell_at(row, layout.first);
      if (layout.shape == TableShape::interactions) {
        const auto ends = ends_in(first);
        if (!ends) table.input.fail_at(row.line, "expected an edge such as 'a (pp) b'");
        add_edge(ends->first, ends->second);
        return;
      }

      if (first.empty()) {
        table.input.fail_at(row.line, concat("column ", layout.first + 1, " has no name in it"));
      }
      if (layout.shape == TableShape::sif && row.fields.size() == 2) {
        table.input.fail_at(row.line, "the relation is followed by no vertex");
      }
      const Vertex u = names.add(first);
      for (const std::string_view name : neighbours) entries.edges.add(u, names.add(name));
    });
  }

  NamedGraph read() && {
    if (layout.shape == TableShape::pairs) {
      read_edges();
    } else {
      read_neighbours();
    }

    note_suspect_names(table.input, names);
    if (table.cut == Cut::tuples) table.input.note("took each tuple for the name of a vertex");
    return {entries.finish(table.input, names.size(), 1), std::move(names).take()};
  }
};

/// A header in unknown words reads as an edge on its own.
void check_first_edge(const Table& table, const Layout& layout, const NamedGraph& named) {
  const Graph& graph = named.graph;
  const auto alone = [&](Vertex v) {
    return graph.degree(v) == 1 && graph.degree(graph.neighbours(v)[0]) == 1;
  };
  if (!layout.first_row_unsure || graph.vertex_count() < 3 || !alone(0) || !graph.has_edge(0, 1)) {
    return;
  }
  std::size_t lonely = 0;
  for (Vertex v = 2; v < graph.vertex_count(); ++v) lonely += alone(v) ? 1 : 0;
  check_first_row(table, layout, 2 * lonely + 2 >= graph.vertex_count());
}

void place_weights(const Table& table, const Layout& layout, EdgeWeights& weights) {
  const auto column = find_weights(table, layout, weights.asked);
  // The first rows may lack the weights that later ones have.
  const std::size_t past_all = std::max(widest(layout.data(table)), layout.header.size());
  weights.column = column.value_or(std::max<std::size_t>(past_all, 2));
  weights.by_column = true;
}

/// Whether the reader of edge lists, which is faster and checks SNAP's counts, would do the same.
bool is_plain_edge_list(const Table& table, const Layout& layout) {
  return layout.shape == TableShape::pairs && table.cut == Cut::blanks && layout.above == 0 &&
         layout.first == 0 && layout.second == 1 && !table.input.options.speak_of_a_table();
}

}  // namespace

NamedGraph graph_in(Table& table, std::optional<TableShape> asked) {
  const Layout layout = choose_layout(table, InstanceKind::graph, asked);
  if (layout.shape == TableShape::matrix) return read_adjacency_matrix(table, layout);
  if (table.input.weights != nullptr && layout.shape == TableShape::pairs) {
    place_weights(table, layout, *table.input.weights);
  }

  NamedGraph named = !asked && is_plain_edge_list(table, layout)
                         ? read_checked_edge_list(table.input, widest(table.sample))
                         : Builder{table, layout}.read();
  check_names(table, layout, named.names, named.graph.vertex_count());
  if (layout.shape == TableShape::pairs || layout.shape == TableShape::cells) {
    check_first_edge(table, layout, named);
  }
  if (layout.shape == TableShape::pairs) check_counts(table, layout, named);
  return named;
}

NamedGraph read_graph_table(Input& input, std::optional<TableShape> asked) {
  const Cut cut = cut_of(input);
  Table table = cut == Cut::listed ? Table(input, parse_document(input)) : Table(input, cut);
  return graph_in(table, asked);
}

}  // namespace mfasp
