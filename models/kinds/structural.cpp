#include "models/kinds/structural.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/model.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

using Terms = std::vector<Milp::Term>;
using Sense = Milp::Sense;

/// The graph, and which column says what about it.
struct Layout {
  /// A column f(t, K), with an edge from t into K.
  struct Entry {
    Index column;
    Vertex tutte;
    Vertex inside;
  };

  explicit Layout(AnyGraph given)
      : holder(std::move(given)),
        graph(holder.listed()),
        parts(decompose(graph)),
        zero(graph.vertex_count(), no_index),
        one(zero),
        exposed(zero),
        entries(parts.components.size()) {}

  AnyGraph holder;
  const Graph& graph;
  Decomposition parts;
  /// By vertex: its columns a, b and p.
  std::vector<Index> zero;
  std::vector<Index> one;
  std::vector<Index> exposed;
  /// By component.
  std::vector<std::vector<Entry>> entries;
};

void add_vertex_columns(Model& model, Layout& layout) {
  const auto add = [&](char letter, Amount cost, Part last, std::vector<Index>& column_of) {
    for (Vertex v = 0; v < column_of.size(); ++v) {
      if (layout.parts.part[v] <= last) column_of[v] = model.binary(concat(letter, v + 1), cost);
    }
  };
  add('a', -1, Part::x, layout.zero);
  add('b', 1, Part::y, layout.one);
  add('p', 0, Part::x, layout.exposed);
}

/// The columns f and the rows (3).
void add_entries(Model& model, Layout& layout) {
  for (Vertex t = 0; t < layout.graph.vertex_count(); ++t) {
    if (layout.parts.part[t] != Part::y) continue;
    Terms ways;
    for (const Vertex v : layout.graph.neighbours(t)) {
      if (layout.parts.part[v] != Part::x) continue;
      std::vector<Layout::Entry>& entries = layout.entries[layout.parts.component_of[v]];
      if (!entries.empty() && entries.back().tutte == t) continue;
      entries.push_back({model.binary(concat('f', t + 1, '_', v + 1), 0), t, v});
      ways.push_back({entries.back().column, 1});
    }
    model.milp.require(std::move(ways), Sense::at_most, 1);
  }
}

void add_component(Model& model, const Layout& layout, Index component) {
  Milp& milp = model.milp;
  const std::span<const Vertex> vertices = layout.parts.components[component];
  Terms settled;
  for (const Layout::Entry& entry : layout.entries[component]) settled.push_back({entry.column, 1});
  Terms surplus = settled;
  std::map<Vertex, Terms> exposed_beside;
  for (const Vertex v : vertices) {
    for (const Vertex w : layout.graph.neighbours(v)) {
      milp.require_order(layout.zero[v], layout.one[w]);
      if (vertices.size() > 1) exposed_beside[w].push_back({layout.exposed[v], 1});
    }
    milp.require({{layout.zero[v], 1}, {layout.one[v], 1}}, Sense::at_most, 1);
    milp.require_order(layout.exposed[v], layout.zero[v]);
    settled.push_back({layout.exposed[v], 1});
    surplus.insert(surplus.end(), {{layout.one[v], 1}, {layout.zero[v], -1}});
  }
  milp.require(std::move(settled), Sense::at_least, 1);
  if (vertices.size() == 1) return;

  model.implied_rows.push_back(count_of(milp.rows));
  milp.require(std::move(surplus), Sense::at_least, 1);
  for (auto& [w, terms] : exposed_beside) {
    if (terms.size() == 1) continue;
    terms.push_back({layout.one[w], -1});
    milp.require(std::move(terms), Sense::at_most, 0);
  }
}

Stabilizer stabilizer_of(const Layout& layout, const Values& values) {
  const auto is_set = [&](Index column) { return column != no_index && values[column] == 1; };
  std::vector<Half> y(layout.graph.vertex_count(), Half{1});
  for (Vertex v = 0; v < y.size(); ++v) {
    if (is_set(layout.zero[v])) y[v] = Half{0};
    if (is_set(layout.one[v])) y[v] = Half{2};
  }

  std::vector<Vertex> left_out = layout.parts.tutte_set;
  std::vector<Edge> entering;
  for (Index component = 0; component < layout.entries.size(); ++component) {
    const auto entry =
        std::ranges::find_if(layout.entries[component], is_set, &Layout::Entry::column);
    if (entry != layout.entries[component].end()) {
      entering.push_back({entry->tutte, entry->inside});
      left_out.push_back(entry->inside);
    } else {
      left_out.push_back(*std::ranges::find_if(
          layout.parts.components[component], [&](Vertex v) { return is_set(layout.exposed[v]); }));
    }
  }
  Mates mates = extend_matching(layout.graph, layout.parts.mates, left_out);
  for (const auto [t, v] : entering) {
    mates[t] = v;
    mates[v] = t;
  }
  return subsidise(edges_of(extend_matching(layout.graph, std::move(mates))), std::move(y));
}

}  // namespace

Model structural_model(const AnyGraph& graph) {
  const auto layout = std::make_shared<Layout>(graph);
  Model model{.name = "structural", .scale = 2, .names = graph.names()};
  add_vertex_columns(model, *layout);
  add_entries(model, *layout);
  for (Index at = 0; at < layout->entries.size(); ++at) add_component(model, *layout, at);
  model.milp.constant = layout->parts.deficiency();
  model.close();

  // What is left without a partner is a(v) of the r exposed vertices, which the constant offsets.
  for (Vertex v = 0; v < layout->zero.size(); ++v) {
    const Vertex mate = layout->parts.mates[v];
    if (layout->zero[v] != no_index && mate != no_vertex) {
      model.offsets.emplace_back(layout->zero[v], layout->one[mate]);
    }
  }
  model.stabilizer = [layout](const Values& values) {
    Stabilizer stabilizer = stabilizer_of(*layout, values);
    ensure(!first_violation(layout->graph, stabilizer), "a point of the model is a stabilizer");
    return stabilizer;
  };
  return model;
}

}  // namespace mfasp
