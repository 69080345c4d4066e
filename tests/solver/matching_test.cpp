#include "solver/matching.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <cstddef>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "experiments/samples.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

std::size_t boost_matching_number(const Graph& graph, Vertex removed = no_vertex) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> copy(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) {
    if (u != removed && v != removed) add_edge(u, v, copy);
  }
  std::vector<std::size_t> mates(graph.vertex_count());
  boost::edmonds_maximum_cardinality_matching(copy, mates.data());
  return boost::matching_size(copy, mates.data());
}

Graph sparse_graph(Random& random, Vertex n) {
  const Parameters size{
      {{"n", std::to_string(n)}, {"m", std::to_string(random.between(n / 2, 2 * n))}}};
  return std::get<Graph>(family_named("gnm").generate(size, random.next()).instance);
}

TEST(Matching, AgreesWithBoostGraph) {
  Random random(1);
  for (int round = 0; round < 600; ++round) {
    const Graph graph = round % 2 == 0 ? sparse_graph(random, random.between(6, 300))
                                       : samples::hub_graph(random, 80);
    const Decomposition parts = decompose(graph);
    const std::vector<Edge> matching = edges_of(parts.mates);
    ASSERT_EQ(matching.size(), boost_matching_number(graph)) << round;
    ASSERT_EQ(parts.matching_number(), matching.size());
    ASSERT_EQ(mates_of(matching, graph.vertex_count()), parts.mates);
    for (const auto [u, v] : matching) ASSERT_TRUE(graph.has_edge(u, v));
    ASSERT_EQ(edges_of(extend_matching(graph, Mates(graph.vertex_count(), no_vertex))).size(),
              matching.size());
  }
}

TEST(Matching, DecompositionMeetsItsDefinition) {
  Random random(2);
  for (int round = 0; round < 400; ++round) {
    const Graph graph = round % 2 == 0 ? sparse_graph(random, random.between(6, 24))
                                       : samples::hub_graph(random, 24);
    const Decomposition parts = decompose(graph);
    std::vector<bool> in_x(graph.vertex_count());
    const std::size_t size = boost_matching_number(graph);
    for (Vertex v = 0; v < in_x.size(); ++v) in_x[v] = boost_matching_number(graph, v) == size;
    for (Vertex v = 0; v < in_x.size(); ++v) {
      const bool near_x =
          std::ranges::any_of(graph.neighbours(v), [&](Vertex w) { return in_x[w]; });
      ASSERT_EQ(parts.part[v], in_x[v] ? Part::x : near_x ? Part::y : Part::z) << round;
      for (const Vertex w : graph.neighbours(v)) {
        ASSERT_TRUE(!in_x[v] || !in_x[w] || parts.component_of[v] == parts.component_of[w]);
      }
    }
    ASSERT_EQ(parts.deficiency(), graph.vertex_count() - 2 * size);
  }
}

TEST(Matching, LongPathsAndCyclesNeedNoDeepStack) {
  constexpr Vertex n = 500'001;
  const std::vector<Vertex> order = Random(3).permutation(n);
  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; ++v) edges.push_back({order[v - 1], order[v]});
  EXPECT_EQ(solve(Graph(n, edges)).cost, Half{0});
  edges.push_back({order[0], order[n - 1]});
  EXPECT_EQ(solve(Graph(n, edges)).cost, Half{2});
}

}  // namespace
}  // namespace mfasp
