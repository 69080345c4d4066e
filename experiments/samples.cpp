#include "experiments/samples.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/solution.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/matching.hpp"

namespace mfasp::samples {
namespace {

/// An odd number of vertices, at most `room`. Most components are small.
Vertex component_size(Random& random, Vertex room, bool singletons) {
  const Vertex most_pairs = std::min<Vertex>((room - 1) / 2, random.chance(1, 3) ? 4 : 1);
  const bool may_be_single = singletons && (most_pairs == 0 || random.chance(1, 2));
  return 1 + 2 * random.between(may_be_single ? 0 : 1, most_pairs);
}

/// The hubs come first. Each component is an odd cycle with chords. Chances are in tenths.
Graph draw_hub_graph(Random& random, Vertex most_vertices, bool singletons) {
  const Vertex n = random.between((most_vertices + 1) / 2, most_vertices);
  const Vertex hubs = random.between(0, std::max<Vertex>(1, n / 4));
  const Index to_hubs = random.between(1, 6);
  const Index chords = random.between(0, 7);

  std::vector<Edge> edges;
  Vertex end = hubs;
  while (end + (singletons ? 1 : 3) <= n) {
    const Vertex first = end;
    end += component_size(random, n - end, singletons);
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

/// Drops one matched edge in `rarity`, and then matches greedily.
Mates random_maximal_matching(Random& random, const Graph& graph, Mates mates,
                              std::uint64_t rarity) {
  for (const auto [u, v] : edges_of(mates)) {
    if (!random.chance(1, rarity)) continue;
    mates[u] = no_vertex;
    mates[v] = no_vertex;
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

/// An arbitrary solution counts in sixths.
constexpr Wide unit = 6;

/// A fractional vertex cover that is 0 where the matching exposes. It is that of `start` but for
/// one value in `rarity`, and is raised where an edge needs it.
std::vector<Wide> disturbed_cover(Random& random, const Graph& graph, const Stabilizer& start,
                                  const Mates& mates, std::uint64_t rarity) {
  std::vector<Wide> y(graph.vertex_count(), 0);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (mates[v] == no_vertex) continue;
    y[v] = random.chance(1, rarity) ? random.below(10) : unit / 2 * start.y[v].halves;
  }

  for (const auto [u, v] : graph.edges()) {
    if (y[u] + y[v] >= unit) continue;
    if (mates[v] == no_vertex || (mates[u] != no_vertex && random.chance(1, 2))) {
      y[u] = unit - y[v];
    } else {
      y[v] = unit - y[u];
    }
  }
  return y;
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

  const auto most_k = random.chance(1, 4) ? graph.edge_count() : (graph.edge_count() + 1) / 2;
  const std::uint64_t k = 1 + random.below(most_k);
  return {{std::move(graph)}, k, variant};
}

SetSystem set_system(Random& random, Index most_elements, Index most_sets, Index least_frequency) {
  SetSystem system;
  system.element_count = random.between(1, most_elements);
  system.sets.resize(random.between(least_frequency, most_sets));
  const Index highest =
      random.between(least_frequency, std::min(count_of(system.sets), least_frequency + 3));

  for (Element element = 0; element < system.element_count; ++element) {
    const Index frequency = random.between(least_frequency, highest);
    for (const std::uint64_t set : sample(random, frequency, system.sets.size())) {
      system.sets[set].push_back(element);
    }
  }
  return system;
}

Solution arbitrary_solution(Random& random, const Graph& graph, const Stabilizer& start) {
  const std::uint64_t rarity =
      random.chance(1, 2) ? random.between(1, 4) : 1 + random.below(graph.vertex_count() + 1);
  const Mates mates = random_maximal_matching(
      random, graph, mates_of(start.matching, graph.vertex_count()), rarity);
  const std::vector<Wide> y = disturbed_cover(random, graph, start, mates, rarity);

  // A matched edge gets all that its ends allow. In half the solutions, about two others get some.
  Solution solution{unit, {}, edges_of(mates), y};
  const std::uint64_t off_matching = random.chance(1, 2) ? 0 : 2;
  for (const auto [u, v] : graph.edges()) {
    const Wide room = y[u] + y[v] - unit;
    if (room == 0) continue;

    if (mates[u] == v) {
      solution.c.push_back({{u, v}, room});
    } else if (random.chance(off_matching, graph.edge_count())) {
      solution.c.push_back({{u, v}, 1 + random.below(room)});
    }
  }
  return solution;
}

}  // namespace mfasp::samples
