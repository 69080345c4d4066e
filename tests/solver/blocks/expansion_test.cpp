// Block graphs against their expansions.
#include <gtest/gtest.h>

#include <cstdint>
#include <string>

#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "core/random.hpp"
#include "core/solution.hpp"
#include "experiments/samples.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/blocks/normalize_blocks.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"
#include "solver/solve.hpp"
#include "tests/basics.hpp"
#include "tests/solver/blocks/random_blocks.hpp"

namespace mfasp {
namespace {

TEST(BlockGraphs, AgreeWithTheirExpansions) {
  const auto cases = static_cast<std::uint64_t>(case_count(1500));
  std::uint64_t unstable = 0;
  for (std::uint64_t seed = 0; seed < cases && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockGraph blocks = random_blocks(random);
    const Graph graph = expand(blocks);
    EXPECT_EQ(blocks.size().edges, std::to_string(graph.edge_count()));
    const BlockDecomposition decomposition = decompose(blocks);
    const Counts counts = decomposition.counts();
    const Decomposition expected = decompose(graph);
    EXPECT_EQ(counts.deficiency(), expected.deficiency());
    EXPECT_EQ(counts.tutte_set, expected.tutte_set.size());
    EXPECT_EQ(counts.nontrivial, expected.nontrivial_count());
    EXPECT_TRUE(vertices_in(Part::x, blocks, decomposition) == expected.components.total());
    const Half optimum = solve(graph, {.threads = 1}).cost;
    unstable += optimum > Half{0} ? 1U : 0U;
    for (const std::string& name : algorithm_names()) {
      SCOPED_TRACE(name);
      const SolveOptions options{.algorithm = algorithm_named(name), .threads = 1, .seed = seed};
      if (name == "fpt" && counts.tutte_set > 8) continue;
      if (name != "auto" && error_of([&] { (void)solve(graph, options); }) != "no error") continue;
      const BlockSolveResult found = solve_blocks(blocks, options);
      expect_feasible(blocks, graph, found.stabilizer);
      EXPECT_LE(found.lower_bound, optimum);
      EXPECT_TRUE(found.optimal || (name != "auto" && name != "fpt" && name != "factor-critical"));
      const BlockStabilizer normal = normalize(blocks, decomposition, found.stabilizer);
      expect_feasible(blocks, graph, normal);
      EXPECT_LE(normal.cost(), found.cost);
    }
  }
  EXPECT_GT(unstable, cases / 4);
}

TEST(BlockGraphs, AConstructionExpandsToItsOwnGraph) {
  Random random(3);
  for (int round = 0; round < 200 && !HasFailure(); ++round) {
    const auto variant = random.chance(1, 2) ? MkecVariant::paper : MkecVariant::repaired;
    Recipe recipe = round % 2 == 0 ? Recipe{samples::mkec(random, 6, variant)}
                                   : Recipe{SetCover{samples::set_system(random, 6, 6, 1)}};
    EXPECT_EQ(expand(BlockReduction(recipe).graph()), Reduction(recipe).graph());
    recipe.shuffle = round;
    const Maps maps = maps_of(recipe);
    const BlockReduction reduction(recipe);
    const ReducedGraph whole =
        ReducedGraph(maps, {.shuffle = recipe.shuffle, .form = Form::blocks, .expand = true});
    for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::random}) {
      const BlockSolveResult solved =
          solve_blocks(reduction.graph(), {.algorithm = algorithm, .seed = random.next()});
      const Cover cover = reduction.map_back(solved.stabilizer);
      EXPECT_LE(Fraction(cover.members.size()), maps.size_bound(solved.cost));
      EXPECT_LE(reduction.map_forward(cover.members).cost(), solved.cost);
      const Solution expanded = solution_of(expand(reduction.graph(), solved.stabilizer));
      EXPECT_LE(Fraction(whole.map_back(expanded).members.size()), maps.size_bound(solved.cost));
    }
  }
}

TEST(BlockGraphs, HugeCountsStayExact) {
  // Every hub takes a triangle. Each other triangle costs 1, and all hubs together 1/2 each.
  const Count many = power_of_ten(14);
  const BlockGraph graph({{many, 1}, {2 * many + 1, 3}}, {{0, 1}});
  EXPECT_EQ(graph.size().edges, "60000000000000900000000000003");
  const BlockSolveResult result = solve_blocks(graph);
  EXPECT_EQ(to_string(result.cost), "150000000000001");
  EXPECT_TRUE(result.optimal);
}

}  // namespace
}  // namespace mfasp
