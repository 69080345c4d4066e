#include "experiments/samples.hpp"

#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "generators/families/sampling.hpp"
#include "solver/matching.hpp"

namespace mfasp::samples {
namespace {

Graph draw_hub_graph(Random& random, Vertex most_vertices, bool singletons) {
  const Vertex n = random.between((most_vertices + 1) / 2, most_vertices);
  const Vertex hubs = random.between(0, std::max<Vertex>(1, n / 4));
  const Index to_hubs = random.between(1, 6);
  const Index chords = random.between(0, 7);
  std::vector<Edge> edges;
  Vertex end = hubs;
  while (end + (singletons ? 1 : 3) <= n) {
    const Vertex most_pairs = std::min<Vertex>((n - end - 1) / 2, random.chance(1, 3) ? 4 : 1);
    const Vertex first = end;
    end += 1 + 2 * random.between(singletons && (most_pairs == 0 || random.chance(1, 2)) ? 0 : 1,
                                  most_pairs);
    for (Vertex v = first; v < end; ++v) {
      edges.push_back({v, v + 1 < end ? v + 1 : first});
      for (Vertex u = first; u < v; ++u) {
        if (random.chance(chords, 10)) edges.push_back({u, v});
      }
    }
  }
  for (Vertex hub = 0; hub < hubs; ++hub) {
    for (Vertex v = hub + 1; v < end; ++v) {
      if (random.chance(to_hubs, 10)) edges.push_back({hub, v});
    }
  }
  return relabelled(Graph(end, edges), random.permutation(end));
}

Mates random_maximal_matching(Random& random, const Graph& graph, Mates mates,
                              std::uint64_t rarity) {
  for (const auto [u, v] : edges_of(mates)) {
    if (random.chance(1, rarity)) mates[u] = mates[v] = no_vertex;
  }
  for (const Vertex u : random.permutation(graph.vertex_count())) {
    if (mates[u] != no_vertex) continue;
    std::vector<Vertex> free;
    for (const Vertex v : graph.neighbours(u)) {
      if (mates[v] == no_vertex) free.push_back(v);
    }
    if (free.empty()) continue;
    mates[u] = random.pick(free);
    mates[mates[u]] = u;
  }
  return mates;
}

}  // namespace

Graph complete_graph(Vertex n) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) edges.push_back({u, v});
  }
  return {n, edges};
}

Graph any_graph(Random& random, Vertex n) {
  const Index tenths = random.between(1, 10);
  std::vector<Edge> edges = complete_graph(n).edges();
  std::erase_if(edges, [&](Edge) { return !random.chance(tenths, 10); });
  return {n, edges};
}

Graph hub_graph(Random& random, Vertex most_vertices, bool singletons) {
  for (;;) {
    Graph graph = draw_hub_graph(random, most_vertices, singletons);
    if (singletons) return graph;
    const Decomposition parts = decompose(graph);
    if (!parts.stable() && parts.nontrivial_count() == parts.components.size()) return graph;
  }
}

Graph factor_critical_graph(Random& random, Vertex most_vertices) {
  const Vertex n = 1 + 2 * random.between(1, (most_vertices - 1) / 2);
  const Generated ears =
      family_named("odd-ears").generate({{{"n", std::to_string(n)}}}, random.next());
  std::vector<Edge> edges = std::get<Graph>(ears.instance).edges();
  for (const Edge chord : any_graph(random, n).edges()) {
    if (random.chance(2, 3)) edges.push_back(chord);
  }
  return {n, edges};
}

Mkec mkec(Random& random, Vertex most_vertices, MkecVariant variant) {
  Graph graph;
  while (graph.edge_count() == 0) graph = any_graph(random, random.between(2, most_vertices));
  const std::uint64_t k =
      1 + random.below(random.chance(1, 4) ? graph.edge_count() : (graph.edge_count() + 1) / 2);
  return {{std::move(graph)}, k, variant};
}

SetSystem set_system(Random& random, Index most_elements, Index most_sets, Index least_frequency) {
  SetSystem system;
  system.element_count = random.between(1, most_elements);
  system.sets.resize(random.between(least_frequency, most_sets));
  const Index highest =
      random.between(least_frequency, std::min(count_of(system.sets), least_frequency + 3));
  for (Element element = 0; element < system.element_count; ++element) {
    for (const std::uint64_t set :
         sample(random, random.between(least_frequency, highest), system.sets.size())) {
      system.sets[set].push_back(element);
    }
  }
  return system;
}

Solution arbitrary_solution(Random& random, const Graph& graph, const Stabilizer& start) {
  constexpr Wide unit = 6;
  const std::uint64_t rarity =
      random.chance(1, 2) ? random.between(1, 4) : 1 + random.below(graph.vertex_count() + 1);
  const Mates mates = random_maximal_matching(
      random, graph, mates_of(start.matching, graph.vertex_count()), rarity);
  std::vector<Wide> y;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    y.push_back(mates[v] == no_vertex      ? 0
                : random.chance(1, rarity) ? random.below(10)
                                           : 3 * start.y[v].halves);
  }
  const std::vector<Edge> edges = graph.edges();
  for (const auto [u, v] : edges) {
    if (y[u] + y[v] >= unit) continue;
    const bool raise_u = mates[v] == no_vertex || (mates[u] != no_vertex && random.chance(1, 2));
    y[raise_u ? u : v] = unit - y[raise_u ? v : u];
  }
  Solution solution{unit, {}, edges_of(mates), y};
  const std::uint64_t off_matching = random.chance(1, 2) ? 0 : 2;
  for (const auto [u, v] : edges) {
    const Wide room = y[u] + y[v] - unit;
    if (room == 0 || (mates[u] != v && !random.chance(off_matching, edges.size()))) continue;
    solution.c.push_back({{u, v}, mates[u] == v ? room : 1 + random.below(room)});
  }
  return solution;
}

}  // namespace mfasp::samples
