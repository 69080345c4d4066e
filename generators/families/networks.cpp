#include "generators/families/networks.hpp"

#include <array>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "generators/families/family.hpp"
#include "generators/families/interruption.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

Generated apollonian(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 3);
  require_size(Wide{3} * n - 6);

  std::vector<Edge> edges{{0, 1}, {0, 2}, {1, 2}};
  std::vector<std::array<Vertex, 3>> faces{{0, 1, 2}};
  for (Vertex v = 3; v < n; ++v) {
    stop_if_interrupted();
    const Index face = random.below(count_of(faces));
    const auto [a, b, c] = faces[face];
    edges.insert(edges.end(), {{a, v}, {b, v}, {c, v}});
    faces[face] = {a, b, v};
    faces.push_back({a, c, v});
    faces.push_back({b, c, v});
  }
  return {Graph(n, edges)};
}

/// Holme and Kim, "Growing scale-free networks with tunable clustering" (2002). After the first
/// clique every degree is at least d, so there is always a neighbour left to close a triangle with.
Generated clustered(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 2);
  const Index d = given.whole("d", 1, n - 1);
  const Fraction p = given.probability("p");
  require_size(Wide{n} * d);

  std::vector<Edge> edges;
  std::vector<std::vector<Vertex>> neighbours(n);
  const auto by_degree = [&] {
    const Edge edge = random.pick(edges);
    return random.chance(1, 2) ? edge.u : edge.v;
  };

  std::vector<Vertex> last_chosen_by(n, no_vertex);
  for (Vertex v = 1; v < n; ++v) {
    stop_if_interrupted();
    std::vector<Vertex>& targets = neighbours[v];
    if (v <= d) targets = indices(v);

    Vertex anchor = no_vertex;
    while (v > d && targets.size() < d) {
      const bool triangle = !targets.empty() && toss(random, p);
      Vertex target = no_vertex;
      do {
        target = triangle ? random.pick(neighbours[anchor]) : by_degree();
      } while (last_chosen_by[target] == v);
      last_chosen_by[target] = v;
      targets.push_back(target);
      if (!triangle) anchor = target;
    }

    for (const Vertex u : targets) {
      edges.push_back({u, v});
      neighbours[u].push_back(v);
    }
  }
  return {Graph(n, edges)};
}

}  // namespace

std::vector<Family> network_families() {
  const Parameter n{"n", "20", "vertices"};
  const std::string unknown = "Nothing; it has to be solved.";
  return {
      {"apollonian",
       no_reduction,
       "A planar graph grown from a triangle. Each new vertex goes into a random inner face, "
       "and joins its three corners.",
       unknown,
       {n},
       apollonian},
      {"clustered",
       no_reduction,
       "The power-law network of Holme and Kim. After a clique of d + 1, each vertex joins d "
       "earlier ones. The first is chosen by its degree, as in preferential. Each further one "
       "is chosen so too, or with probability p among the neighbours of the last one chosen so.",
       unknown,
       {n,
        {"d", "3", "edges of each new vertex"},
        {"p", "0.8", "probability of closing a triangle"}},
       clustered}};
}

}  // namespace mfasp
