#include "generators/families/stabilizers.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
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

namespace mfasp {
namespace {

struct Sketch {
  Vertex size = 0;
  std::vector<Edge> edges;

  /// Returns the first of `count` new vertices.
  Vertex add(Vertex count) {
    size += count;
    return size - count;
  }

  Vertex add_triangle() {
    const Vertex first = add(3);
    edges.insert(edges.end(), {{first, first + 1}, {first + 1, first + 2}, {first, first + 2}});
    return first;
  }

  void join(Vertex v, Vertex first, Vertex count) {
    for (Vertex w = first; w < first + count; ++w) edges.push_back({v, w});
  }

  /// A graph is factor-critical exactly when it grows from one vertex by odd ears (Lovász 1972).
  Vertex add_ears(Random& random, Vertex count) {
    const Vertex first = add(1);
    while (size < first + count) {
      stop_if_interrupted();
      const Vertex from = random.between(first, size - 1);
      const Vertex to = random.between(first, size - 1);
      const Vertex inner = 2 * random.between(1, std::min<Vertex>(3, (first + count - size) / 2));
      const Vertex start = add(inner);
      edges.insert(edges.end(), {{from, start}, {size - 1, to}});
      for (Vertex v = start; v + 1 < size; ++v) edges.push_back({v, v + 1});
    }
    return first;
  }

  /// Draws pairs until so many of them are new edges.
  void add_chords(Random& random, Index count) {
    const std::size_t wanted = edges.size() + count;
    const auto draw = [&] {
      stop_if_interrupted();
      const Vertex u = random.below(size);
      const Vertex v = random.below(size);
      return Edge{std::min(u, v), std::max(u, v)};
    };
    while (edges.size() < wanted) edges.push_back(draw());

    // The graph drops the loops and repeats, which are few unless it is dense.
    const Graph most = graph();
    std::set<Edge> further;
    while (most.edge_count() + further.size() < wanted) {
      const Edge edge = draw();
      if (edge.u != edge.v && !most.has_edge(edge.u, edge.v)) further.insert(edge);
    }
    edges.insert(edges.end(), further.begin(), further.end());
  }

  /// Each pair of a vertex of the first range and a later one of the second, if the coin says so.
  void sprinkle(Random& random, const Coin& coin, Vertex first, Vertex end, Vertex other_first,
                Vertex other_end) {
    for (Vertex u = first; u < end && !coin.never_heads(); ++u) {
      Vertex v = std::max(u + 1, other_first);
      for (; (v = coin.next_heads(random, v, other_end)) < other_end; ++v) edges.push_back({u, v});
    }
  }

  [[nodiscard]] Graph graph() const { return {size, edges}; }
};

Generated odd_ears(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 3);
  const Index chords = given.whole("chords", 0);
  require(n % 2 == 1, "a factor-critical graph has an odd number of vertices");
  Sketch sketch;
  sketch.add_ears(random, n);
  const std::size_t wanted = sketch.edges.size() + chords;
  require(wanted <= std::uint64_t{n} * (n - 1) / 2,
          concat("these ears leave room for ", std::uint64_t{n} * (n - 1) / 2 - sketch.edges.size(),
                 " chords, not ", chords));
  sketch.add_chords(random, chords);

  Generated made{sketch.graph()};
  const Graph& graph = std::get<Graph>(made.instance);
  for (Vertex v = 0; v < n; ++v) {
    if (graph.degree(v) == 2) made.optimum = 1;
  }
  return made;
}

Generated gallai_edmonds(const Parameters& given, Random& random) {
  const Index tutte = given.whole("tutte", 0, 1'000'000);
  const Index singletons = given.whole("singletons", 0, 1'000'000);
  const Index components = given.whole("components", 0, 1'000'000);
  const Index largest = given.whole("size", 3, 100'000);
  const Index even = given.whole("even", 0, 1'000'000);
  const Fraction p = given.probability("p");
  const Fraction q = given.probability("q");
  require(tutte == 0 || singletons + components > tutte,
          "a Tutte set needs more components than it has vertices");
  require(largest % 2 == 1 && even % 2 == 0, "size must be odd and even must be even");
  const Wide x = singletons + Wide{components} * largest;
  const Wide across = Wide{tutte + even} * (tutte + even) + tutte * x;
  require_size(x + across * p.numerator() / p.denominator() +
               x * largest * q.numerator() / q.denominator());
  const Coin edge_coin(p, across + x * largest);
  const Coin chord_coin(q, across + x * largest);

  Sketch sketch;
  sketch.add(tutte + even);
  for (Vertex v = tutte; v < sketch.size; v += 2) sketch.edges.push_back({v, v + 1});
  sketch.sprinkle(random, edge_coin, 0, sketch.size, 0, sketch.size);
  std::vector<std::pair<Vertex, Vertex>> ranges;
  for (Index at = 0; at < singletons + components; ++at) {
    const Vertex first =
        sketch.add_ears(random, at < singletons ? 1 : 1 + 2 * random.between(1, largest / 2));
    sketch.sprinkle(random, chord_coin, first, sketch.size, first, sketch.size);
    ranges.emplace_back(first, sketch.size - 1);
  }
  random.shuffle(ranges);
  // A tree in which each Tutte vertex meets two components gives every subset of them a surplus.
  const auto tie = [&](Vertex v, Index component) {
    sketch.edges.push_back({v, random.between(ranges[component].first, ranges[component].second)});
  };
  for (Vertex v = 0; v < tutte; ++v) {
    tie(v, v + 1);
    tie(v, random.below(v + 1));
  }
  for (Index at = tutte + 1; at < ranges.size() && tutte > 0; ++at) tie(random.below(tutte), at);
  sketch.sprinkle(random, edge_coin, 0, tutte, tutte + even, sketch.size);
  return {sketch.graph(), components == 0 ? std::optional<Fraction>(0) : std::nullopt};
}

Generated tight_opt_approx(const Parameters& given, Random& /*random*/) {
  const Index s = given.whole("s", 2, 150);
  const Index own = 2 * s;
  Sketch sketch;
  const Vertex shared = sketch.add(own + 1);
  sketch.add(s * own);
  const Vertex tutte_end = sketch.size;
  for (Index at = 0; at < s; ++at) {
    const Vertex triangle = sketch.add_triangle();
    sketch.join(triangle, shared + own + 1 + at * own, own);
    sketch.join(triangle + 1, shared, own + 1);
    sketch.join(triangle + 2, shared, own + 1);
  }
  // Each Tutte vertex gets a triangle to be matched to, which is dearer to expose than those above.
  for (Vertex v = 0; v < tutte_end; ++v) {
    const Vertex triangle = sketch.add_triangle();
    sketch.edges.push_back({triangle, v});
    for (Vertex corner = 0; corner < 3; ++corner) sketch.join(triangle + corner, shared, own + 1);
  }
  return {sketch.graph(), Fraction(4 * s + 1, 2)};
}

Generated tight_tutte_ones(const Parameters& given, Random& /*random*/) {
  const Index k = given.whole("k", 1);
  const Index r = given.whole("r", 1);
  require_size(Wide{5} * (k + 1) * r);
  Sketch sketch;
  for (Index chain = 0; chain < r; ++chain) {
    Vertex previous = sketch.add_triangle();
    for (Index link = 0; link < k; ++link) {
      const Vertex tutte = sketch.add(1);
      sketch.edges.push_back({previous, tutte});
      previous = sketch.add_triangle();
      sketch.edges.push_back({previous, tutte});
    }
  }
  return {sketch.graph(), Fraction(r)};
}

}  // namespace

std::vector<Family> stabilizer_families() {
  return {{"odd-ears",
           no_reduction,
           "A factor-critical graph grown by random odd ears, with random chords.",
           "It is 1 if a vertex keeps degree 2 (Lemma 11); otherwise Theorem 3 finds it in "
           "polynomial time.",
           {{"n", "15", "vertices"}, {"chords", "0", "further edges"}},
           odd_ears},
          {"gallai-edmonds",
           no_reduction,
           "A random graph with a prescribed Gallai-Edmonds decomposition.",
           "It is 0 without non-trivial components; otherwise it has to be solved.",
           {{"tutte", "3", "vertices in the Tutte set"},
            {"singletons", "1", "trivial components"},
            {"components", "5", "non-trivial components"},
            {"size", "5", "most vertices in a component"},
            {"even", "2", "vertices in Z"},
            {"p", "0.3", "probability of an edge at Y or Z"},
            {"q", "0.3", "probability of a chord in a component"}},
           gallai_edmonds},
          {"tight-opt-approx",
           no_reduction,
           "s triangles, each exposed by paying for 2s Tutte vertices of its own or for 2s + 1 "
           "shared ones.",
           "It is 2s + 1/2, by the shared ones. Theorem 2's algorithm pays s + s^2, a ratio of the "
           "order of OPT and of the root of |V|.",
           {{"s", "3", "exposed triangles"}},
           tight_opt_approx},
          {"tight-tutte-ones",
           no_reduction,
           "r chains of k + 1 triangles, linked by k Tutte vertices each.",
           "It is r (Lemma 11). Theorem 28's algorithm pays r (k/2 + 1), its bound.",
           {{"k", "1", "Tutte vertices a chain"}, {"r", "1", "chains"}},
           tight_tutte_ones}};
}

}  // namespace mfasp
