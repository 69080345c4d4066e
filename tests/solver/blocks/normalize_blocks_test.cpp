// Block solutions that lack the properties of Theorem 5. The expansion shows whether the result has
// them.
#include "solver/blocks/normalize_blocks.hpp"

#include <gtest/gtest.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "core/random.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/matching.hpp"
#include "solver/normalize.hpp"
#include "tests/solver/blocks/random_blocks.hpp"

namespace mfasp {
namespace {

void expect_normalized(const BlockGraph& blocks, const BlockStabilizer& given) {
  const Graph graph = expand(blocks);
  expect_feasible(blocks, graph, given);

  const BlockStabilizer normal = normalize(blocks, decompose(blocks), given);
  expect_feasible(blocks, graph, normal);
  EXPECT_LE(normal.cost(), given.cost());
  EXPECT_EQ(missing_property(decompose(graph), expand(blocks, normal)), std::nullopt);
}

TEST(NormalizeBlocks, LowersValuesAboveOne) {
  int raised = 0;
  for (std::uint64_t seed = 0; seed < 400 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockGraph blocks = random_blocks(random);
    BlockStabilizer wasteful =
        solve_blocks(blocks, {.algorithm = Algorithm::random, .seed = seed}).stabilizer;
    const Half before = wasteful.cost();

    // A part with y > 0 is all matched, so its y can rise if its links pay for that.
    for (BlockPart& part : wasteful.parts) {
      if (part.y > Half{0} && random.chance(1, 2)) part.y = part.y + Half{3};
    }
    for (BlockLink& link : wasteful.links) {
      link.c = wasteful.parts[link.a].y + wasteful.parts[link.b].y - Half{2};
    }

    if (wasteful.cost() > before) ++raised;
    expect_normalized(blocks, wasteful);
  }
  EXPECT_GT(raised, 200);
}

TEST(NormalizeBlocks, AugmentsAMatchingThatIsOnlyMaximal) {
  int augmented = 0;
  for (std::uint64_t seed = 0; seed < 400 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Graph graph = expand(random_blocks(random));
    std::vector<Edge> edges = graph.edges();
    random.shuffle(edges);

    // Each vertex is a class and a part. A greedy matching gets y = 1 on both ends.
    std::vector<BlockJoin> joins;
    BlockStabilizer greedy;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) greedy.parts.push_back({v});
    for (const auto [u, v] : edges) {
      joins.push_back({u, v});
      if (greedy.parts[u].y + greedy.parts[v].y > Half{0}) continue;
      greedy.parts[u].y = Half{2};
      greedy.parts[v].y = Half{2};
      greedy.links.push_back({u, v, 1, Half{2}});
    }

    if (greedy.links.size() < edges_of(decompose(graph).mates).size()) ++augmented;
    expect_normalized(BlockGraph(std::vector<BlockClass>(graph.vertex_count()), joins), greedy);
  }
  EXPECT_GT(augmented, 50);
}

}  // namespace
}  // namespace mfasp
