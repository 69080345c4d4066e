#include "mfasp/boost_graph.hpp"

#include <gtest/gtest.h>

#include <array>
#include <bit>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <csignal>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include "mfasp/graph.hpp"
#include "mfasp/mfasp.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

TEST(BoostGraph, OurGraphModelsTheConceptsAndRunsTheAlgorithms) {
  boost::function_requires<boost::BidirectionalGraphConcept<Graph>>();
  boost::function_requires<boost::VertexAndEdgeListGraphConcept<Graph>>();
  boost::function_requires<boost::AdjacencyGraphConcept<Graph>>();
  boost::function_requires<boost::AdjacencyMatrixConcept<Graph>>();
  const Graph graph(7, {{1, 2}, {2, 3}, {1, 3}, {3, 4}, {5, 6}});
  std::vector<Vertex> labels(7);
  EXPECT_EQ(boost::connected_components(graph, labels.data()), 3U);
  EXPECT_TRUE(boost::checked_edmonds_maximum_cardinality_matching(graph, labels.data()));
  EXPECT_EQ(boost::matching_size(graph, labels.data()), 3U);
  EXPECT_EQ(std::distance(edges(graph).first, edges(graph).second), 5);
  EXPECT_EQ(from_boost(graph).graph, graph);
}

TEST(BoostGraph, ResultsComeInTheCallersDescriptors) {
  // List storage has no vertex index, and its descriptors are pointers.
  boost::adjacency_list<boost::listS, boost::listS, boost::directedS, char> graph;
  const auto lone = add_vertex('z', graph);
  const std::array corners{add_vertex('a', graph), add_vertex('b', graph), add_vertex('c', graph)};
  for (std::size_t at = 0; at < 4; ++at) add_edge(corners[at % 3], corners[(at + 1) % 3], graph);
  const auto result = solve(graph);
  EXPECT_EQ(result.cost, Half{2});
  EXPECT_EQ(result.y.at(lone), Half{0});
  ASSERT_EQ(result.c.size(), 1U);
  EXPECT_EQ(std::pair(result.c[0].u, result.c[0].v), result.matching.at(0));
  EXPECT_EQ(result.y.at(result.c[0].u), Half{2});
}

TEST(Embedding, NeitherPrintsNorTouchesSignalHandlers) {
  SetSystem system{63, std::vector<std::vector<Element>>(63)};
  for (Element a = 1; a < 64; ++a) {
    for (Element x = 1; x < 64; ++x) {
      if (std::popcount(a & x) % 2 == 1) system.sets[a - 1].push_back(x - 1);
    }
  }
  const auto before = std::signal(SIGINT, SIG_IGN);
  testing::internal::CaptureStdout();
  testing::internal::CaptureStderr();
  const SolveResult result =
      solve(Reduction({SetCover{.source = system, .copies = 1}}).graph(), {.time_limit = 0.5});
  EXPECT_EQ(testing::internal::GetCapturedStdout() + testing::internal::GetCapturedStderr(), "");
  EXPECT_EQ(std::signal(SIGINT, before), SIG_IGN);
  EXPECT_GE(result.cost, Half{2 * 63 + 6});
}

}  // namespace
}  // namespace mfasp
