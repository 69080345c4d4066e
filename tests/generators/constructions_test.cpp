#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/samples.hpp"
#include "generators/construction_stream.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

std::string size_text(const Recipe& recipe) {
  const ExactSize size = reduced_size(recipe);
  return size.vertices + ' ' + size.edges;
}

SetSystem everywhere(Index count) {
  return {count, std::vector<std::vector<Element>>(count, indices(count))};
}

std::vector<Edge> listed(const EdgeStream& stream) {
  std::vector<Edge> edges;
  stream.send(
      [&](std::span<const Edge> batch) { edges.insert(edges.end(), batch.begin(), batch.end()); });
  return edges;
}

TEST(Constructions, HaveTheSizesThatFollowFromThePaper) {
  EXPECT_EQ(size_text({SetCover{{3, {{0, 1}, {1, 2}, {0, 1, 2}}}, SetCoverVariant::paper}}),
            "1503 121827");
  // 12 copies and 13 triangles; 6 of these meet 6 copies each, and 7 meet all 12.
  EXPECT_EQ(size_text({Mkec{{samples::complete_graph(4)}, 1}}),
            concat(12 + 39, ' ', 39 + 3 * (6 * 6 + 7 * 12)));
  EXPECT_EQ(reduced_size({Mkec{{samples::complete_graph(40)}, 370, MkecVariant::paper}}).vertices,
            "607910");
}

TEST(Constructions, AnySizeIsExactAndPastTheLimitTheWayOutIsNamed) {
  const Recipe huge{SetCover{everywhere(101), SetCoverVariant::paper}};
  // With s = 101^2 and N = s^2 + 1: s(2N + 3) vertices and s(N(2N + 1) + 103) edges.
  EXPECT_EQ(size_text(huge), "2123040352207 220924430389842736313");
  EXPECT_TRUE(contains(error_of([&] { const Reduction reduction(huge); }),
                       "2.2e20 edges (limit 200,000,000); try --variant compact"));
}

TEST(Constructions, StreamSizeAndGraphAgreeShuffledOrNot) {
  Random random(16);
  for (int round = 0; round < 120; ++round) {
    Recipe recipe{
        samples::mkec(random, 6, round % 4 == 0 ? MkecVariant::paper : MkecVariant::repaired)};
    if (round % 2 == 1) recipe.problem = SetCover{samples::set_system(random, 5, 6, 1)};
    if (round % 3 != 0) recipe.shuffle = random.next();
    const ReducedGraph reduced(recipe);
    std::vector<Edge> edges = listed(stream_of(reduced.maps().construction, recipe.shuffle));
    EXPECT_EQ(size_text(recipe),
              concat(reduced.graph().listed().vertex_count(), ' ', edges.size()));
    std::ranges::sort(edges);
    ASSERT_EQ(edges, reduced.graph().listed().edges()) << round;
  }
}

TEST(Constructions, AShuffleLeavesNoRunsOfRelatedEdges) {
  const std::vector<Edge> edges =
      listed(stream_of(maps_of(Mkec{{samples::complete_graph(8)}, 5}).construction, 1));
  std::size_t touching = 0;
  for (std::size_t at = 1; at < edges.size(); ++at) {
    touching += edges[at].u == edges[at - 1].u || edges[at].v == edges[at - 1].v ? 1U : 0U;
  }
  EXPECT_LT(touching, edges.size() / 20);
}

TEST(Constructions, ForcedSetsAreTakenFirst) {
  const Remainder remainder = take_forced_sets({5, {{0, 1}, {1}, {1, 2, 3}, {}, {2, 3, 4}, {4}}});
  EXPECT_EQ(remainder.forced, (std::vector<Index>{0}));
  EXPECT_EQ(remainder.sets, (std::vector<Index>{2, 4, 5}));
  EXPECT_EQ(remainder.elements, (std::vector<Element>{2, 3, 4}));
  EXPECT_EQ(size_text({SetCover{{2, {{0}, {1}}}}}), "0 0");
}

TEST(Constructions, RefuseWhatHasNoAnswer) {
  const auto refusal = [](const Recipe& recipe) {
    return error_of([&] { (void)reduced_size(recipe); });
  };
  EXPECT_TRUE(contains(refusal({SetCover{{2, {{0}}}}}), "element '2' is in no set"));
  EXPECT_TRUE(contains(refusal({SetCover{{1, {{0, 1}}}}}), "numbered below 1"));
  EXPECT_TRUE(
      contains(refusal({SetCover{everywhere(2), SetCoverVariant::paper, 1}}), "--variant compact"));
  EXPECT_TRUE(contains(refusal({Mkec{{samples::complete_graph(3)}, 4}}),
                       "k must be from 1 to the number of edges, 3"));
}

}  // namespace
}  // namespace mfasp
