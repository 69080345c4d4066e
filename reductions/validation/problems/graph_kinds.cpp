#include "reductions/validation/problems/graph_kinds.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "mfasp/families.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

Graph of_family(Random& random, const char* family, const FamilyParameters& parameters) {
  return std::get<Graph>(generate(family, parameters, random.next()).instance);
}

Graph plain(Random& random, Vertex n) {
  const Index degree = random.between(1, 4);
  const std::array<std::tuple<const char*, const char*, Index>, 4> families{
      {{"gnm", "m", n * degree / 2},
       {"gnm", "m", n * (n - 1) * degree / 10},
       {"preferential", "d", degree},
       {"planted-clique", "s", degree + 2}}};

  const auto [family, parameter, value] = random.pick(families);
  return of_family(random, family, {{"n", concat(n)}, {parameter, concat(value)}});
}

Graph regular(Random& random, Vertex n) {
  const Index degree = n % 2 == 0 ? random.between(3, 5) : 2 * random.between(1, 2);
  return of_family(random, "regular", {{"n", concat(n)}, {"d", concat(degree)}});
}

Graph bipartite(Random& random, Vertex n) {
  const Vertex left = random.between(2, n / 2);
  const Index tenths = random.between(1, 7);

  std::vector<Edge> edges;
  for (Vertex u = 0; u < left; ++u) {
    for (Vertex v = left; v < n; ++v) {
      if (random.chance(tenths, 10)) edges.push_back({u, v});
    }
  }
  return {n, edges};
}

/// An Apollonian network without some of its edges.
Graph planar(Random& random, Vertex n) {
  std::vector<Edge> edges = of_family(random, "apollonian", {{"n", concat(n)}}).edges();
  const Index tenths_kept = random.between(5, 10);
  random.shuffle(edges);
  edges.resize(edges.size() * tenths_kept / 10);
  return {n, edges};
}

/// Small cliques. Each but the first has a few edges to earlier vertices, mostly to busy ones.
Graph clustered(Random& random, Vertex n) {
  const Index most_ties = random.between(1, 3);
  std::vector<Edge> edges;
  std::vector<Vertex> tied{0};
  for (Vertex first = 0, end = 0; first < n; first = end) {
    end = std::min(n, first + random.between(2, 5));
    for (Vertex v = first; v < end; ++v) {
      for (Vertex u = first; u < v; ++u) edges.push_back({u, v});
    }

    for (Index ties = random.between(1, most_ties); first > 0 && ties > 0; --ties) {
      tied.push_back(random.chance(2, 3) ? random.pick(tied) : random.below(first));
      edges.push_back({tied.back(), random.between(first, end - 1)});
    }
  }
  return {n, edges};
}

/// The vertices from `first` to `last`.
struct Component {
  Vertex first;
  Vertex last;
};

/// Odd cycles with chords, and perhaps single vertices, from the vertex `tutte` on. There are more
/// than `tutte` of them, which needs n >= 4 tutte + 3.
std::vector<Component> add_components(Random& random, Vertex tutte, Vertex n,
                                      std::vector<Edge>& edges) {
  const bool has_singles = random.chance(1, 3);
  const bool has_larger = random.chance(1, 2);
  const Index chord_quarters = random.between(0, 4);

  std::vector<Component> components;
  for (Vertex first = tutte; first + 3 <= n; first = components.back().last + 1) {
    const Vertex still_needed = tutte - std::min(tutte, count_of(components));
    const Vertex most_pairs = std::min<Vertex>((n - first - 3 * still_needed - 1) / 2, 4);
    Vertex pairs = has_larger && random.chance(1, 3) ? random.between(1, most_pairs) : 1;
    if (has_singles && random.chance(1, 3)) pairs = 0;

    const Vertex last = first + 2 * pairs;
    components.push_back({first, last});
    edges.push_back({first, last});
    for (Vertex v = first; v <= last; ++v) {
      for (Vertex u = first; u < v; ++u) {
        if (u + 1 == v || random.chance(chord_quarters, 4)) edges.push_back({u, v});
      }
    }
  }
  return components;
}

/// The Tutte set comes first. Exposing a vertex costs more for each neighbour that it has there, so
/// there is only a choice to make if all vertices of a component have some. Most graphs are so.
Graph with_decomposition(Random& random, Vertex n) {
  const Vertex most_tutte = std::max<Vertex>(1, (n - 3) / 4);
  const Vertex tutte = n < 7 ? 0 : most_tutte - random.below(random.between(1, most_tutte));
  std::vector<Edge> edges;
  const std::vector<Component> components = add_components(random, tutte, n, edges);
  if (tutte == 0) return {n, edges};

  // A tree in which each Tutte vertex meets two components gives every subset of them a surplus.
  const auto tie = [&](Vertex v, const Component& component) {
    edges.push_back({v, random.between(component.first, component.last)});
  };
  for (Vertex v = 0; v < tutte; ++v) {
    tie(v, components[v + 1]);
    tie(v, components[random.below(v + 1)]);
  }

  const Index most_neighbours = random.between(0, 3);
  const Vertex end = components.back().last + 1;
  for (Vertex v = tutte; v < end && most_neighbours > 0; ++v) {
    for (Index left = random.between(1, most_neighbours); left > 0; --left) {
      edges.push_back({random.below(tutte), v});
    }
  }

  // One vertex that is left over joins the Tutte set if that has room, and two are matched in Z.
  if (end + 1 == n && components.size() > tutte + 1) {
    for (const Component& component : components) tie(end, component);
  } else if (end < n) {
    edges.insert(edges.end(), {{random.below(tutte), end}, {end, n - 1}});
  }
  return {n, edges};
}

/// Has the edge {u, v} with u < v wherever `is_edge` says so.
template <typename Test>
Graph by_rule(Vertex n, const Test& is_edge) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (is_edge(u, v)) edges.push_back({u, v});
    }
  }
  return {n, edges};
}

constexpr GraphKind prescribed{"with a prescribed decomposition", with_decomposition};
/// A kind that stands here several times is drawn so much more often.
constexpr std::array<GraphKind, 10> kinds{{{"random", plain},
                                           {"random", plain},
                                           {"regular", regular},
                                           {"bipartite", bipartite},
                                           {"planar", planar},
                                           {"clustered", clustered},
                                           prescribed,
                                           prescribed,
                                           prescribed,
                                           prescribed}};

}  // namespace

GraphKind any_graph_kind(Random& random) { return random.pick(kinds); }

std::vector<Graph> textbook_graphs(Vertex n) {
  return {by_rule(n, [](Vertex u, Vertex v) { return v - u == 1; }),
          by_rule(n, [n](Vertex u, Vertex v) { return v - u == 1 || v - u == n - 1; }),
          by_rule(n, [](Vertex u, Vertex) { return u == 0; }),
          by_rule(n, [n](Vertex u, Vertex v) { return u < n / 2 && v >= n / 2; }),
          by_rule(n, [](Vertex, Vertex) { return true; })};
}

}  // namespace mfasp
