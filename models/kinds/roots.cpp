#include "models/kinds/roots.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/text.hpp"
#include "mfasp/graph.hpp"
#include "models/kinds/layout.hpp"
#include "models/model.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

using Terms = std::vector<Milp::Term>;
using Sense = Milp::Sense;

/// Counting to r among c components takes about c r clauses. Past this, WCNF leaves row (9) out.
constexpr std::uint64_t most_counting_clauses = 1'000'000;

std::vector<Vertex> neighbours_in(Part part, const ModelLayout& layout, Vertex v) {
  std::vector<Vertex> found;
  for (const Vertex w : layout.graph.neighbours(v)) {
    if (layout.parts.part[w] == part) found.push_back(w);
  }
  return found;
}

/// What exposing a cycle or a clique adds to twice the cost, apart from its neighbours in Y. That
/// is the number of neighbours that each of its vertices has in it. Nothing for other components.
std::optional<Amount> price_of(const ModelLayout& layout, Index component) {
  const std::span<const Vertex> vertices = layout.parts.components[component];
  const auto degree = [&](Vertex v) { return std::ssize(neighbours_in(Part::x, layout, v)); };
  const Amount first = degree(vertices[0]);
  const bool regular = std::ranges::all_of(vertices, [&](Vertex v) { return degree(v) == first; });
  const bool cycle_or_clique = regular && (first == 2 || first + 1 == std::ssize(vertices));
  if (vertices.size() == 1 || !cycle_or_clique) return std::nullopt;
  return first;
}

/// The vertices whose neighbours in Y include those of no other, in ascending order. Of several
/// with the same neighbours, the least counts.
std::vector<Vertex> roots_of(const ModelLayout& layout, Index component) {
  std::map<Vertex, std::vector<Vertex>> outside;
  std::vector<std::pair<std::size_t, Vertex>> order;
  for (const Vertex v : layout.parts.components[component]) {
    outside[v] = neighbours_in(Part::y, layout, v);
    order.emplace_back(outside[v].size(), v);
  }
  std::ranges::sort(order);
  if (order[0].first == 0) return {order[0].second};

  std::vector<Vertex> roots;
  std::map<Vertex, std::vector<Vertex>> by_first_neighbour;
  for (const auto& candidate : order) {
    const std::vector<Vertex>& own = outside[candidate.second];
    const auto is_included = [&](Vertex root) { return std::ranges::includes(own, outside[root]); };
    const bool needless = std::ranges::any_of(
        own, [&](Vertex t) { return std::ranges::any_of(by_first_neighbour[t], is_included); });
    if (needless) continue;
    roots.push_back(candidate.second);
    by_first_neighbour[own[0]].push_back(candidate.second);
  }
  std::ranges::sort(roots);
  return roots;
}

/// The columns u and p of a cycle or a clique, and its rows (6) to (8).
void add_root_rows(Model& model, ModelLayout& layout, Index component, Amount cost) {
  const Vertex least = std::ranges::min(layout.parts.components[component]);
  // It is not called x: in an answer to OPB, x7 is the seventh column.
  const Index whole = model.binary(concat('u', least + 1), cost);
  layout.whole[component] = whole;

  Terms settled = layout.entering(component);
  settled.push_back({whole, 1});
  model.milp.require(std::move(settled), Sense::at_least, 1);

  Terms rooted{{whole, -1}};
  std::map<Vertex, Terms> roots_beside;
  for (const Vertex v : roots_of(layout, component)) {
    layout.exposed[v] = model.binary(concat('p', v + 1), 0);
    rooted.push_back({layout.exposed[v], 1});
    for (const Vertex t : neighbours_in(Part::y, layout, v)) {
      roots_beside[t].push_back({layout.exposed[v], 1});
    }
  }
  model.milp.require(std::move(rooted), Sense::equal, 0);

  for (auto& [t, terms] : roots_beside) {
    terms.push_back({layout.one[t], -1});
    model.milp.require(std::move(terms), Sense::at_most, 0);
  }
}

/// Row (9). The others imply it, but only by a pigeonhole argument, which clauses make hard.
void add_count(Model& model, const ModelLayout& layout) {
  Terms exposed;
  for (const Index column : layout.whole) exposed.push_back({column, 1});
  const Index r = layout.parts.deficiency();
  if (exposed.size() * r > most_counting_clauses) {
    model.implied_rows.push_back(count_of(model.milp.rows));
  }
  model.milp.require(std::move(exposed), Sense::at_least, r);
}

}  // namespace

Model roots_model(const AnyGraph& graph) {
  const auto layout = std::make_shared<ModelLayout>(graph);
  std::vector<Amount> prices;
  for (Index component = 0; component < layout->parts.components.size(); ++component) {
    const std::optional<Amount> price = price_of(*layout, component);
    layout->by_roots[component] = price ? 1 : 0;
    prices.push_back(price.value_or(0));
  }
  const bool all_by_roots = !prices.empty() && std::ranges::count(layout->by_roots, 0) == 0;
  // What each of the r exposed components costs at least goes into the constant.
  const Amount share = all_by_roots ? std::ranges::min(prices) : 1;

  Model model{.name = "roots", .scale = 2, .names = graph.names()};
  // With (3) and (7) as inequalities, HiGHS 1.15 often crashes in its search for symmetries.
  add_shared_columns(model, *layout, Sense::equal);
  for (Index component = 0; component < prices.size(); ++component) {
    if (layout->by_roots[component] != 0) {
      add_root_rows(model, *layout, component, prices[component] - share);
    } else {
      add_structural_rows(model, *layout, component);
    }
  }
  if (all_by_roots) add_count(model, *layout);

  model.milp.constant = share * layout->parts.deficiency();
  finish_model(model, layout);
  return model;
}

}  // namespace mfasp
