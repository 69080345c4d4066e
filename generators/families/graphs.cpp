#include "generators/families/graphs.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "generators/families/coin.hpp"
#include "generators/families/family.hpp"
#include "generators/families/interruption.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {
namespace {

std::uint64_t pair_count(Index n) { return std::uint64_t{n} * (n - 1) / 2; }

/// G(n, p), but with probability `inner` among s random vertices.
Generated planted(Random& random, Index n, const Fraction& p, Index s, const Fraction& inner) {
  require_size(pair_count(n) * p.numerator() / p.denominator() + pair_count(s));
  Generated made;
  std::vector<char> inside(n, 0);
  for (const std::uint64_t v : sample(random, s, n)) {
    inside[v] = 1;
    made.planted.push_back(static_cast<Index>(v));
  }

  const Coin coin(p, pair_count(n));
  std::vector<Edge> edges;
  const auto sprinkle = [&](Vertex first, Vertex end, Vertex v) {
    for (Vertex u = first; (u = coin.next_heads(random, u, end)) < end; ++u) {
      edges.push_back({u, v});
    }
  };
  Index spanned = 0;
  for (Vertex v = 0; v < n; ++v) {
    Vertex first = 0;
    for (Index at = 0; inside[v] != 0 && made.planted[at] < v; ++at) {
      const Vertex u = made.planted[at];
      sprinkle(first, u, v);
      first = u + 1;
      if (!toss(random, inner)) continue;
      edges.push_back({u, v});
      ++spanned;
    }
    sprinkle(first, v, v);
  }

  made.instance = Graph(n, edges);
  if (spanned > 0) made.k = spanned;
  // s - 1 vertices span too few edges even as a clique.
  if (s > 0 && spanned > pair_count(s - 1)) made.optimum = s;
  return made;
}

Generated gnp(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 1);
  return planted(random, n, given.probability("p"), 0, 0);
}

Generated planted_dense(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 2);
  const Index s = given.whole("s", 2, n);
  const Fraction p = given.probability("p");
  Generated made = planted(random, n, p, s, given.probability("q"));
  require(made.k.has_value(), "the planted vertices got no edge", "raise q or change the seed");
  return made;
}

Generated planted_clique(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 2);
  const Index s = given.whole("s", 2, n);
  return planted(random, n, given.probability("p"), s, 1);
}

Generated gnm(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 1);
  const Index m = given.whole("m", 0);
  require(m <= pair_count(n),
          concat(n, " vertices hold at most ", pair_count(n), " edges, not ", m));
  std::vector<Edge> edges;
  Vertex v = 1;
  for (const std::uint64_t position : sample(random, m, pair_count(n))) {
    while (pair_count(v + 1) <= position) ++v;
    edges.push_back({static_cast<Vertex>(position - pair_count(v)), v});
  }
  return {Graph(n, edges)};
}

Generated regular(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 1);
  return {regular_graph(n, given.whole("d", 0, n - 1), random)};
}

Generated preferential(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 2);
  const Index d = given.whole("d", 1, n - 1);
  require_size(Wide{n} * d);
  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; ++v) {
    stop_if_interrupted();
    std::set<Vertex> targets;
    for (Vertex u = 0; v <= d && u < v; ++u) targets.insert(u);
    while (targets.size() < std::min(v, d)) {
      const Edge edge = random.pick(edges);
      targets.insert(random.chance(1, 2) ? edge.u : edge.v);
    }
    for (const Vertex u : targets) edges.push_back({u, v});
  }
  return {Graph(n, edges)};
}

/// The neighbours in a d-regular graph that changes. They are lists, or a matrix of bits where
/// searching the lists would be slow and the matrix is not much larger.
class Adjacency {
 public:
  Adjacency(Index n, Index d, const std::vector<Edge>& edges)
      : dense_(n / most_bits_a_neighbour < d) {
    if (dense_) {
      matrix_.assign(n, std::vector<bool>(n));
    } else {
      lists_.resize(n);
    }
    for (const auto [u, v] : edges) {
      add(u, v);
      add(v, u);
    }
  }

  /// Whether an edge between the two would be a loop or a repeat.
  [[nodiscard]] bool joined(Vertex u, Vertex v) const {
    return u == v || (dense_ ? matrix_[u][v] : std::ranges::find(lists_[u], v) != lists_[u].end());
  }

  void move(Vertex u, Vertex from, Vertex to) {
    if (dense_) {
      matrix_[u][from] = false;
      matrix_[u][to] = true;
    } else {
      *std::ranges::find(lists_[u], from) = to;
    }
  }

 private:
  static constexpr Index most_bits_a_neighbour = 256;

  void add(Vertex u, Vertex v) {
    if (dense_) {
      matrix_[u][v] = true;
    } else {
      lists_[u].push_back(v);
    }
  }

  bool dense_;
  std::vector<std::vector<bool>> matrix_;
  std::vector<std::vector<Vertex>> lists_;
};

}  // namespace

/// A circulant graph, mixed by switching the ends of random pairs of edges. That never gets stuck,
/// whatever the degree, and approaches the uniform distribution.
Graph regular_graph(Index n, Index d, Random& random) {
  require(n % 2 == 0 || d % 2 == 0, "n or d must be even, since every edge has two ends");
  require_size(Wide{n} * d);
  std::vector<Edge> edges;
  for (Vertex v = 0; v < n; ++v) {
    for (Index step = 1; step <= d / 2; ++step) edges.push_back({v, (v + step) % n});
    if (d % 2 == 1 && v < n / 2) edges.push_back({v, v + n / 2});
  }

  Adjacency adjacency(n, d, edges);
  for (std::size_t round = 0; round < 20 * edges.size(); ++round) {
    stop_if_interrupted();
    Edge& first = edges[random.below(edges.size())];
    Edge& second = edges[random.below(edges.size())];
    if (random.chance(1, 2)) std::swap(second.u, second.v);
    if (adjacency.joined(first.u, second.v) || adjacency.joined(second.u, first.v)) continue;
    adjacency.move(first.u, first.v, second.v);
    adjacency.move(first.v, first.u, second.u);
    adjacency.move(second.u, second.v, first.v);
    adjacency.move(second.v, second.u, first.u);
    std::swap(first.v, second.v);
  }
  return relabelled(Graph(n, edges), random.permutation(n));
}

std::vector<Family> graph_families() {
  const Parameter n{"n", "20", "vertices"};
  const Parameter p{"p", "0.2", "probability of an edge"};
  const Parameter s{"s", "5", "planted vertices"};
  const std::string unknown = "Nothing; it has to be solved.";
  return {{"gnp",
           Mkec::name,
           "Each pair of vertices is an edge with probability p.",
           unknown,
           {n, p},
           gnp},
          {"gnm",
           Mkec::name,
           "A uniform graph with exactly m edges.",
           unknown,
           {n, {"m", "30", "edges"}},
           gnm},
          {"regular",
           Mkec::name,
           "A random graph in which every vertex has degree d.",
           unknown,
           {n, {"d", "3", "degree"}},
           regular},
          {"preferential",
           Mkec::name,
           "After a clique of d + 1, each vertex joins d earlier ones, chosen in proportion to "
           "their degrees.",
           unknown,
           {n, {"d", "2", "edges of each new vertex"}},
           preferential},
          {"planted-dense",
           Mkec::name,
           "G(n, p) in which s vertices are joined with probability q instead.",
           "For the k edges that they span, at most s; exactly s if k > (s - 1)(s - 2)/2.",
           {n, p, s, {"q", "0.8", "probability among the planted vertices"}},
           planted_dense},
          {"planted-clique",
           Mkec::name,
           "G(n, p) with a clique on s vertices.",
           "For k = s(s - 1)/2 it is s, since fewer vertices cannot span k edges.",
           {n, p, s},
           planted_clique}};
}

}  // namespace mfasp
