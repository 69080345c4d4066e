#include "models/kinds/layout.hpp"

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

bool goes_by_roots(const ModelLayout& layout, Vertex v) {
  return layout.parts.part[v] == Part::x && layout.by_roots[layout.parts.component_of[v]] != 0;
}

void add_vertex_columns(Model& model, ModelLayout& layout) {
  const auto add = [&](char letter, Amount cost, Part last, std::vector<Index>& column_of) {
    for (Vertex v = 0; v < column_of.size(); ++v) {
      if (layout.parts.part[v] > last || goes_by_roots(layout, v)) continue;
      column_of[v] = model.binary(concat(letter, v + 1), cost);
    }
  };
  add('a', -1, Part::x, layout.zero);
  add('b', 1, Part::y, layout.one);
  add('p', 0, Part::x, layout.exposed);
}

/// The columns f and the rows (3).
void add_entries(Model& model, ModelLayout& layout, Sense sense) {
  for (Vertex t = 0; t < layout.graph.vertex_count(); ++t) {
    if (layout.parts.part[t] != Part::y) continue;
    Terms ways;
    for (const Vertex v : layout.graph.neighbours(t)) {
      if (layout.parts.part[v] != Part::x) continue;
      std::vector<ModelLayout::Entry>& entries = layout.entries[layout.parts.component_of[v]];
      if (!entries.empty() && entries.back().tutte == t) continue;
      entries.push_back({model.binary(concat('f', t + 1, '_', v + 1), 0), t, v});
      ways.push_back({entries.back().column, 1});
    }
    model.milp.require(std::move(ways), sense, 1);
  }
}

bool is_set(const Values& values, Index column) {
  return column != no_index && values[column] == 1;
}

/// A maximum matching that exposes only vertices with p = 1.
Mates matching_of(const ModelLayout& layout, const Values& values) {
  std::vector<Vertex> left_out = layout.parts.tutte_set;
  std::vector<Edge> entering;
  for (Index component = 0; component < layout.entries.size(); ++component) {
    const auto entry = std::ranges::find_if(layout.entries[component], [&](ModelLayout::Entry one) {
      return is_set(values, one.column);
    });
    if (entry != layout.entries[component].end()) {
      entering.push_back({entry->tutte, entry->inside});
      left_out.push_back(entry->inside);
    } else {
      const auto is_root = [&](Vertex v) { return is_set(values, layout.exposed[v]); };
      left_out.push_back(*std::ranges::find_if(layout.parts.components[component], is_root));
    }
  }

  Mates mates = extend_matching(layout.graph, layout.parts.mates, left_out);
  for (const auto [t, v] : entering) {
    mates[t] = v;
    mates[v] = t;
  }
  return extend_matching(layout.graph, std::move(mates));
}

Stabilizer stabilizer_of(const ModelLayout& layout, const Values& values) {
  const Mates mates = matching_of(layout, values);
  std::vector<Half> y(layout.graph.vertex_count(), Half{1});
  for (Vertex v = 0; v < y.size(); ++v) {
    if (is_set(values, layout.zero[v])) y[v] = Half{0};
    if (is_set(values, layout.one[v])) y[v] = Half{2};
    if (goes_by_roots(layout, v) && mates[v] == no_vertex) {
      y[v] = Half{0};
      for (const Vertex w : layout.graph.neighbours(v)) y[w] = Half{2};
    }
  }
  return subsidise(edges_of(mates), std::move(y));
}

Values point_of(const ModelLayout& layout, Index columns, const Stabilizer& normal) {
  const Mates mates = mates_of(normal.matching, layout.graph.vertex_count());
  Values values(columns);
  const auto set = [&](Index column, bool holds) {
    if (column != no_index && holds) values[column] = 1;
  };
  for (Vertex v = 0; v < mates.size(); ++v) {
    set(layout.zero[v], normal.y[v] == Half{0});
    set(layout.one[v], normal.y[v] == Half{2});
    set(layout.exposed[v], mates[v] == no_vertex && !goes_by_roots(layout, v));
  }

  const auto is_exposed = [&](Vertex v) { return mates[v] == no_vertex; };
  const auto is_paid_root = [&](Vertex v) {
    return layout.exposed[v] != no_index &&
           std::ranges::all_of(layout.graph.neighbours(v), [&](Vertex w) {
             return layout.parts.part[w] != Part::y || normal.y[w] == Half{2};
           });
  };
  for (Index component = 0; component < layout.entries.size(); ++component) {
    for (const ModelLayout::Entry& entry : layout.entries[component]) {
      set(entry.column, layout.parts.component_of[mates[entry.tutte]] == component);
    }
    const std::span<const Vertex> vertices = layout.parts.components[component];
    if (layout.by_roots[component] != 0 && std::ranges::any_of(vertices, is_exposed)) {
      // The exposed vertex may have no column. Then a root with fewer neighbours stands for it.
      set(layout.whole[component], true);
      set(layout.exposed[*std::ranges::find_if(vertices, is_paid_root)], true);
    }
  }
  values.back() = 1;
  return values;
}

}  // namespace

ModelLayout::ModelLayout(AnyGraph given)
    : holder(std::move(given)),
      graph(holder.listed()),
      parts(decompose(graph)),
      zero(graph.vertex_count(), no_index),
      one(zero),
      exposed(zero),
      entries(parts.components.size()),
      by_roots(parts.components.size(), 0),
      whole(parts.components.size(), no_index) {}

std::vector<Milp::Term> ModelLayout::entering(Index component) const {
  Terms terms;
  for (const Entry& entry : entries[component]) terms.push_back({entry.column, 1});
  return terms;
}

void add_shared_columns(Model& model, ModelLayout& layout, Milp::Sense sense) {
  add_vertex_columns(model, layout);
  add_entries(model, layout, sense);
}

void add_structural_rows(Model& model, const ModelLayout& layout, Index component) {
  Milp& milp = model.milp;
  const std::span<const Vertex> vertices = layout.parts.components[component];
  Terms settled = layout.entering(component);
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

void finish_model(Model& model, const std::shared_ptr<const ModelLayout>& layout) {
  model.close();

  // What is left without a partner is a(v) of the exposed vertices, which the constant offsets.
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
  model.point = [layout, columns = count_of(model.columns)](const Stabilizer& normal) {
    return point_of(*layout, columns, normal);
  };
}

}  // namespace mfasp
