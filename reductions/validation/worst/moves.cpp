#include "reductions/validation/worst/moves.hpp"

#include <array>
#include <span>
#include <utility>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

/// What a move works with.
struct Site {
  Random& random;
  const Graph& graph;
  Decomposition parts;
  Vertex n;
  std::vector<Edge> edges;

  Vertex any_vertex() { return random.below(n); }
  Vertex tutte_vertex() {
    return parts.tutte_set.empty() ? any_vertex() : random.pick(parts.tutte_set);
  }
  /// Any one vertex, if the graph has a perfect matching.
  std::vector<Vertex> component() {
    if (parts.components.size() == 0) return {any_vertex()};
    const std::span<const Vertex> vertices =
        parts.components[random.below(parts.components.size())];
    return {vertices.begin(), vertices.end()};
  }
};

Graph add_edge(Site& site) {
  const Vertex u = site.random.chance(1, 2) ? site.tutte_vertex() : site.any_vertex();
  site.edges.push_back({u, site.any_vertex()});
  return {site.n, site.edges};
}

Graph delete_edge(Site& site) {
  if (!site.edges.empty()) std::erase(site.edges, site.random.pick(site.edges));
  return {site.n, site.edges};
}

Graph move_edge(Site& site) {
  if (site.edges.empty()) return site.graph;
  Edge& edge = site.edges[site.random.below(site.edges.size())];
  (site.random.chance(1, 2) ? edge.u : edge.v) = site.any_vertex();
  return {site.n, site.edges};
}

/// All degrees stay.
Graph switch_edges(Site& site) {
  if (site.edges.empty()) return site.graph;
  Edge& one = site.edges[site.random.below(site.edges.size())];
  Edge& other = site.edges[site.random.below(site.edges.size())];
  std::swap(one.v, site.random.chance(1, 2) ? other.u : other.v);
  return {site.n, site.edges};
}

/// A path through two new vertices keeps a component factor-critical.
Graph add_ear(Site& site) {
  const std::vector<Vertex> component = site.component();
  site.edges.push_back({site.random.pick(component), site.n});
  site.edges.push_back({site.n, site.n + 1});
  site.edges.push_back({site.n + 1, site.random.pick(component)});
  return {site.n + 2, site.edges};
}

/// A triangle that hangs on the graph, perhaps through a new Tutte vertex.
Graph add_triangle(Site& site) {
  const Vertex n = site.n;
  site.edges.insert(site.edges.end(), {{n, n + 1}, {n, n + 2}, {n + 1, n + 2}});
  if (site.random.chance(1, 2)) {
    site.edges.push_back({n, site.tutte_vertex()});
    return {n + 3, site.edges};
  }
  site.edges.insert(site.edges.end(), {{n, n + 3}, {n + 3, site.random.pick(site.component())}});
  return {n + 4, site.edges};
}

/// The copies are joined to each other and to the rest as their originals are.
Graph with_copy(Site& site, const std::vector<Vertex>& vertices) {
  std::vector<Vertex> copy_of = indices(site.n);
  for (const Vertex v : vertices) copy_of[v] = site.n++;
  for (const Vertex v : vertices) {
    for (const Vertex u : site.graph.neighbours(v)) site.edges.push_back({copy_of[u], copy_of[v]});
  }
  return {site.n, site.edges};
}

Graph add_twin(Site& site) {
  const Vertex v = site.any_vertex();
  if (site.random.chance(1, 2)) site.edges.push_back({v, site.n});
  return with_copy(site, {v});
}

/// One vertex gives way to a twin of another, so the graph needs no room.
Graph make_twin(Site& site) {
  const Vertex gone = site.any_vertex();
  return without(with_copy(site, {site.any_vertex()}), {gone});
}

Graph copy_component(Site& site) { return with_copy(site, site.component()); }
Graph copy_unit(Site& site) { return with_copy(site, unit_of(site.parts, site.tutte_vertex())); }
Graph delete_vertex(Site& site) { return without(site.graph, {site.any_vertex()}); }
Graph delete_unit(Site& site) {
  return without(site.graph, unit_of(site.parts, site.any_vertex()));
}

Graph join_component(Site& site) {
  const Vertex tutte = site.tutte_vertex();
  for (const Vertex v : site.component()) site.edges.push_back({tutte, v});
  return {site.n, site.edges};
}

/// A component's edges to one Tutte vertex go to another.
Graph move_component(Site& site) {
  const Choice inside = marks_of(site.component(), site.n);
  const Vertex from = site.tutte_vertex();
  const Vertex to = site.tutte_vertex();
  for (Edge& edge : site.edges) {
    if (edge.u == from && inside[edge.v] != 0) edge.u = to;
    if (edge.v == from && inside[edge.u] != 0) edge.v = to;
  }
  return {site.n, site.edges};
}

Graph renumber(Site& site) { return relabelled(site.graph, site.random.permutation(site.n)); }

constexpr std::array moves{
    add_edge,      add_edge,    delete_edge,    delete_edge,    move_edge, switch_edges,
    add_ear,       add_twin,    make_twin,      add_triangle,   copy_unit, copy_component,
    delete_vertex, delete_unit, join_component, move_component, renumber};

}  // namespace

Graph changed(Random& random, const Graph& graph) {
  Site site{random, graph, decompose(graph), graph.vertex_count(), graph.edges()};
  return random.pick(moves)(site);
}

Graph without(const Graph& graph, const std::vector<Vertex>& gone) {
  const Choice is_gone = marks_of(gone, graph.vertex_count());
  std::vector<Vertex> number(graph.vertex_count(), no_vertex);
  Vertex kept = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (is_gone[v] == 0) number[v] = kept++;
  }

  std::vector<Edge> edges;
  for (const auto [u, v] : graph.edges()) {
    if (is_gone[u] == 0 && is_gone[v] == 0) edges.push_back({number[u], number[v]});
  }
  return {kept, edges};
}

std::vector<Vertex> unit_of(const Decomposition& parts, Vertex v) {
  if (parts.part[v] == Part::z) return {v, parts.mates[v]};

  const Vertex inside = parts.part[v] == Part::y ? parts.mates[v] : v;
  std::vector<Vertex> unit;
  for (const Vertex u : parts.components[parts.component_of[inside]]) {
    unit.push_back(u);
    const Vertex mate = parts.mates[u];
    if (mate != no_vertex && parts.part[mate] == Part::y) unit.push_back(mate);
  }
  return unit;
}

}  // namespace mfasp
