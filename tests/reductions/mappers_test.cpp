#include <gtest/gtest.h>

#include <algorithm>
#include <variant>
#include <vector>

#include "core/any_stabilizer.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/solution.hpp"
#include "experiments/claims/checks/covers.hpp"
#include "experiments/samples.hpp"
#include "generators/recipe.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/comparison.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"
#include "solver/plan.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

Recipe any_recipe(Random& random, int round) {
  if (round % 5 >= 3) {
    Recipe sparse{samples::mkec(random, 7, MkecVariant::sparse), random.next()};
    if (round % 2 == 1) {
      sparse.problem = SetCover{samples::set_system(random, 6, 7, 1), SetCoverVariant::sparse};
    }
    set_copies(sparse, random.between(1, 3));
    return sparse;
  }
  if (round % 2 == 0) {
    return {samples::mkec(random, 6, round % 4 == 0 ? MkecVariant::paper : MkecVariant::repaired),
            random.next()};
  }
  SetCover problem{samples::set_system(random, 6, 7, round % 4 == 1 ? 1 : 2)};
  if (round % 3 == 0) problem.copies = random.between(1, 3);
  return {problem, random.next()};
}

TEST(Mappers, OptimaAgreeWithBruteForceOnTheSource) {
  Random random(17);
  for (int round = 0; round < 600; ++round) {
    const Recipe recipe = any_recipe(random, round);
    const ReducedGraph reduced(recipe);
    const Index optimum = source_optimum(recipe);
    const SolveResult solved = solve(reduced.graph().listed());
    const Cover cover = reduced.map_back(solution_of(solved.stabilizer));
    const SourceOptimum direct = reduced.maps().solve_source({});
    ASSERT_EQ(solved.cost, reduced.maps().cost_of(optimum)) << round;
    ASSERT_EQ(cover.members.size(), optimum) << round;
    ASSERT_EQ(direct.members.size(), optimum) << round;
    ASSERT_TRUE(direct.proved());
    ASSERT_EQ(cost_of(reduced.map_forward(direct.members)), solved.cost);
    ASSERT_TRUE(compare(reduced.maps(), solved.cost, solved.lower_bound, cover, direct)
                    .contradictions.empty());
  }
}

void expect_cover(const Recipe& recipe, const Cover& cover) {
  const auto member = [&](Index at) { return std::ranges::binary_search(cover.members, at); };
  if (const auto* mkec = std::get_if<Mkec>(&recipe.problem)) {
    std::vector<Edge> edges = cover.edges;
    sort_unique(edges);
    EXPECT_EQ(edges.size(), mkec->k);
    for (const auto [u, v] : edges) {
      EXPECT_TRUE(mkec->source.graph.has_edge(u, v) && member(u) && member(v));
    }
    return;
  }
  const SetSystem& system = std::get<SetCover>(recipe.problem).source;
  std::vector<Element> covered;
  for (const Index set : cover.members) {
    covered.insert(covered.end(), system.sets[set].begin(), system.sets[set].end());
  }
  sort_unique(covered);
  EXPECT_EQ(covered.size(), system.element_count);
}

TEST(Mappers, AnyFeasibleSolutionMapsBackWithinTheSizeBound) {
  Random random(18);
  for (int round = 0; round < 900 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Recipe recipe = any_recipe(random, round);
    const ReducedGraph reduced(recipe);
    const Stabilizer drawn =
        solve(reduced.graph().listed(), {.algorithm = Algorithm::random, .seed = random.next()})
            .stabilizer;
    for (const Solution& solution :
         {solution_of(drawn),
          samples::arbitrary_solution(random, reduced.graph().listed(), drawn)}) {
      const Cover cover = reduced.map_back(solution);
      const Cover pruned = reduced.map_back(solution, true);
      expect_cover(recipe, cover);
      expect_cover(recipe, pruned);
      EXPECT_LE(Fraction(cover.members.size()), reduced.maps().size_bound(solution.cost()));
      EXPECT_TRUE(std::ranges::includes(cover.members, pruned.members));
      for (const Index dropped : pruned.members) {
        Members fewer = pruned.members;
        std::erase(fewer, dropped);
        EXPECT_TRUE(reduced.maps().fault(fewer));
      }
    }
  }
}

TEST(Mappers, TheBlockFormOfEveryVariantGivesTheSameAnswers) {
  Random random(19);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Recipe recipe = any_recipe(random, round);
    const BlockReduction reduction(recipe);
    const Maps maps = maps_of(recipe);
    const BlockSolveResult best = solve_blocks(reduction.graph());
    EXPECT_EQ(best.cost, maps.cost_of(source_optimum(recipe)));
    EXPECT_EQ(reduction.map_forward(reduction.map_back(best.stabilizer).members).cost(), best.cost);
    const BlockSolveResult drawn =
        solve_blocks(reduction.graph(), {.algorithm = Algorithm::random, .seed = random.next()});
    const Cover cover = reduction.map_back(drawn.stabilizer);
    expect_cover(recipe, cover);
    EXPECT_LE(Fraction(cover.members.size()), maps.size_bound(drawn.cost));
  }
}

TEST(Mappers, ExposedCliquesDummiesAndUniversalTrianglesMapBack) {
  const auto size_exposing = [](const Recipe& recipe, const std::vector<Vertex>& roots, Half cost) {
    const ReducedGraph reduced(recipe);
    Plan plan;
    for (const Vertex& root : roots) plan.expose({&root, 1}, 1);
    const Stabilizer stabilizer =
        realise(reduced.graph().listed(), *reduced.decomposed().listed_parts(), plan);
    EXPECT_EQ(stabilizer.cost(), cost);
    const Cover cover = reduced.map_back(solution_of(stabilizer));
    expect_cover(recipe, cover);
    return cover.members.size();
  };
  // One element in two sets: copies 0 and 1, the cycle 2 to 4 with its dummy last, then cliques.
  const Recipe pair{SetCover{{1, {{0}, {0}}}}};
  EXPECT_EQ(size_exposing(pair, {4}, Half{4}), 1U);
  EXPECT_EQ(size_exposing(pair, {6}, Half{4}), 1U);
  EXPECT_EQ(size_exposing({Mkec{{samples::complete_graph(4)}, 1}}, {50}, Half{14}), 2U);
}

TEST(Mappers, RefuseWhatIsNoCoverOrNoStabilizer) {
  const Reduction reduction({Mkec{{samples::complete_graph(4)}, 3}, 1});
  EXPECT_TRUE(contains(error_of([&] {
                         (void)reduction.map_forward({0, 1});
                       }),
                       "span 1 edge, fewer than k = 3"));
  EXPECT_TRUE(contains(error_of([&] {
                         (void)reduction.map_forward({0, 1, 9});
                       }),
                       "no vertex with index 9"));
  const Stabilizer other =
      Reduction({Mkec{{samples::complete_graph(4)}, 3}, 2}).map_forward({0, 1, 2});
  EXPECT_TRUE(contains(error_of([&] { (void)reduction.map_back(other); }),
                       "no stabilizer of the reduced graph"));
}

TEST(Mappers, TheComparisonNoticesEachContradiction) {
  const Maps maps = maps_of(Mkec{{samples::complete_graph(5)}, 3});
  const auto count = [&](Half cost, Half lower_bound, Index size) {
    SolveResult solved;
    solved.cost = cost;
    solved.lower_bound = lower_bound;
    return compare(maps, solved.cost, solved.lower_bound, {indices(size)}, {indices(3), 3})
        .contradictions.size();
  };
  const Half optimum = maps.cost_of(3);
  EXPECT_EQ(count(optimum, optimum, 3), 0U);
  EXPECT_EQ(count(optimum, optimum, 4), 1U);
  EXPECT_EQ(count(optimum, optimum, 2), 1U);
  EXPECT_EQ(count(optimum + Half{1}, optimum + Half{1}, 3), 1U);
  EXPECT_EQ(count(optimum - Half{1}, Half{0}, 3), 2U);
}

}  // namespace
}  // namespace mfasp
