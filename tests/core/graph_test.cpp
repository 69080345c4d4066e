#include "mfasp/graph.hpp"

#include <gtest/gtest.h>

#include <cstddef>
#include <vector>

#include "core/any_graph.hpp"
#include "core/edge_stream.hpp"
#include "mfasp/error.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

TEST(Graph, DropsLoopsAndMergesRepeats) {
  const Graph graph(4, {{2, 0}, {0, 2}, {1, 1}, {0, 1}});
  EXPECT_EQ(graph.edges(), (std::vector<Edge>{{0, 1}, {0, 2}}));
  EXPECT_TRUE(graph.has_edge(2, 0));
  EXPECT_FALSE(graph.has_edge(1, 1));
  EXPECT_THROW(Graph(2, {{0, 2}}), InputError);
}

TEST(AnyGraph, ABlockGraphAndItsExpansionAgreeInAllButForm) {
  // A hub that is joined to two triangles.
  const AnyGraph blocks = BlockGraph({{1, 1}, {2, 3}}, {{0, 1}});
  const AnyGraph listed = blocks.expanded(12);
  EXPECT_EQ(blocks.form(), Form::blocks);
  EXPECT_EQ(listed.form(), Form::listed);
  for (const AnyGraph& graph : {blocks, listed}) {
    EXPECT_EQ(graph.size().vertices + ' ' + graph.size().edges, "7 12");
    EXPECT_EQ(collect(graph.edges(12)), listed.listed());
    EXPECT_EQ(graph.names()[6], "7");
    EXPECT_TRUE(graph.same_as(graph));
  }
  EXPECT_FALSE(blocks.same_as(listed));
  EXPECT_FALSE(listed.same_as(NamedGraph{Graph(7, {})}));
  EXPECT_TRUE(contains(error_of([&] { (void)blocks.expanded(11); }), "12 edges (limit 11)"));
  EXPECT_THROW((void)blocks.listed(), InternalError);
  EXPECT_THROW((void)listed.blocks(), InternalError);
}

TEST(EdgeStream, ProgressIsReportedAndTheEdgesStayTheSame) {
  const AnyGraph clique = BlockGraph({{1, 1001}}, {});
  std::vector<std::size_t> reports;
  const Graph collected = collect(
      with_progress(clique.edges(default_max_edges), [&](std::size_t sent, std::size_t total) {
        EXPECT_EQ(total, 500'500U);
        reports.push_back(sent);
      }));
  EXPECT_EQ(collected.edge_count(), 500'500U);
  ASSERT_FALSE(reports.empty());
  EXPECT_GT(reports.back(), 0U);
  EXPECT_LE(reports.back(), 500'500U);
}

}  // namespace
}  // namespace mfasp
