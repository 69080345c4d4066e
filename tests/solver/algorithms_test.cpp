#include "solver/solve.hpp"

#include <set>

#include "core/feasibility.hpp"
#include "experiments/samples.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/solutions.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

const Graph two_triangles(7, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}, {2, 6}, {5, 6}});

TEST(Algorithms, EveryLowerBoundIsTrueAndOptimalIsEarned) {
  Random random(12);
  for (int round = 0; round < 1500; ++round) {
    const Graph graph = samples::hub_graph(random, 13, round % 2 == 0);
    const Half optimum = oracle::stabilizer_cost(graph);
    std::vector<Algorithm> usable{Algorithm::heuristic, Algorithm::random, Algorithm::tutte_ones};
    if (round % 2 == 1) usable.push_back(Algorithm::opt_approx);
    for (const Algorithm algorithm : usable) {
      const SolveResult result = solve(graph, {.algorithm = algorithm, .seed = random.next()});
      ASSERT_LE(result.lower_bound, optimum) << name_of(algorithm) << ' ' << describe({graph});
      ASSERT_GE(result.cost, optimum);
      ASSERT_TRUE(!result.optimal || result.cost == optimum);
    }
  }
}

TEST(Algorithms, FactorCriticalEqualsBruteForce) {
  Random random(13);
  for (int round = 0; round < 1000; ++round) {
    const Graph graph = samples::factor_critical_graph(random, 13);
    const SolveResult result = solve(graph, {.algorithm = Algorithm::factor_critical});
    ASSERT_EQ(result.cost, oracle::stabilizer_cost(graph)) << describe({graph});
    ASSERT_TRUE(result.optimal);
  }
}

TEST(Algorithms, OutsideItsPreconditionEachSaysWhatToUse) {
  const auto refusal = [](const Graph& graph, Algorithm algorithm) {
    return error_of([&] { (void)solve(graph, {.algorithm = algorithm}); });
  };
  EXPECT_TRUE(contains(refusal(two_triangles, Algorithm::factor_critical), "not factor-critical"));
  EXPECT_TRUE(contains(refusal(Graph(3, {{0, 1}, {1, 2}}), Algorithm::opt_approx),
                       "singleton components, and this graph has 2; use"));
  const Graph wide = Reduction({Mkec{{samples::complete_graph(8)}, 3}}).graph();
  EXPECT_TRUE(contains(refusal(wide, Algorithm::fpt), "2^56 subsets"));
}

TEST(Algorithms, TutteOnesReportsItsFactorAndAttainsIt) {
  const SolveResult result = solve(two_triangles, {.algorithm = Algorithm::tutte_ones});
  EXPECT_EQ(result.cost, Half{3});
  ASSERT_EQ(result.guarantee.size(), 2U);
  EXPECT_EQ(result.guarantee[0].value, "1");
  EXPECT_EQ(result.guarantee[1].value, "1.5");
}

TEST(Algorithms, RandomRangesFromOptimalToTerribleAndFollowsItsSeed) {
  const Graph graph = Reduction({SetCover{{3, {{0, 1}, {1, 2}, {0, 1, 2}}}}}).graph();
  std::set<Half> costs;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const SolveOptions options{.algorithm = Algorithm::random, .seed = seed};
    costs.insert(solve(graph, options).cost);
    EXPECT_EQ(solve(graph, options).stabilizer.y, solve(graph, options).stabilizer.y);
  }
  EXPECT_EQ(*costs.begin(), Half{9});
  EXPECT_GE(*costs.rbegin(), Half{18});
  EXPECT_GE(costs.size(), 6U);
}

TEST(Normalize, GivesAnyFeasibleSolutionThePropertiesAtNoGreaterCost) {
  Random random(14);
  std::map<std::string, int> seen;
  for (int round = 0; round < 6000; ++round) {
    const Graph graph = samples::hub_graph(random, 20);
    const Decomposition parts = decompose(graph);
    const Solution solution = samples::arbitrary_solution(random, graph, solve(graph).stabilizer);
    ASSERT_EQ(first_violation(graph, solution, Names()), std::nullopt);
    const Stabilizer normal = normalize(graph, parts, solution);
    ASSERT_EQ(first_violation(graph, normal), std::nullopt);
    ASSERT_EQ(missing_property(parts, normal), std::nullopt) << round;
    ASSERT_LE(Fraction(normal.cost()), solution.cost()) << round;

    const Mates mates =
        mates_of(solution.matching.value_or(std::vector<Edge>()), graph.vertex_count());
    const std::vector<Wide> y = solution.y.value_or(std::vector<Wide>());
    seen["small matching"] += edges_of(mates).size() < parts.matching_number() ? 1 : 0;
    for (const Vertex v : parts.tutte_set) seen["zero in the Tutte set"] += y[v] == 0 ? 1 : 0;
    for (const auto& [edge, amount] : solution.c) {
      ++seen[mates[edge.u] != edge.v  ? "off the matching"
             : amount > solution.unit ? "above 1"
             : amount % 3 != 0        ? "thirds"
                                      : "plain"];
    }
  }
  EXPECT_EQ(seen.size(), 6U);
  for (const auto& [kind, count] : seen) EXPECT_GT(count, 50) << kind;
}

TEST(Normalize, MissingPropertyNamesEachLetter) {
  const Graph path(3, {{0, 1}, {1, 2}});
  const Decomposition parts = decompose(path);
  EXPECT_EQ(missing_property(parts, {{{0, 1}}, {{1}, {3}, {0}}, {{{0, 1}, {2}}, {{1, 2}, {1}}}}),
            'a');
  EXPECT_EQ(missing_property(parts, {{}, {{0}, {2}, {0}}, {}}), 'b');
  EXPECT_EQ(missing_property(parts, {{{0, 1}}, {{2}, {0}, {2}}, {}}), 'd');
}

TEST(Stability, IsDecidedFromSubsidiesAlone) {
  Random random(15);
  for (int round = 0; round < 600; ++round) {
    const Graph graph = samples::hub_graph(random, 16);
    const Stabilizer best = solve(graph).stabilizer;
    Solution any{6, samples::arbitrary_solution(random, graph, best).c, std::nullopt, std::nullopt};
    ASSERT_EQ(check_and_complete(graph, any), std::nullopt) << round;
    ASSERT_TRUE(any.matching && any.y);
    if (best.c.empty()) continue;
    // Anything cheaper than the optimum, by however little, cannot be stable.
    Solution cheaper{2, solution_of(best).c, std::nullopt, std::nullopt};
    cheaper.refine_unit(power_of_ten(24));
    cheaper.c[0].amount -= 1;
    Solution tolerated = cheaper;
    ASSERT_TRUE(contains(check_and_complete(graph, cheaper).value_or(""), "not stable")) << round;
    ASSERT_EQ(check_and_complete(graph, tolerated, Names(), Fraction(1, 1'000'000)), std::nullopt);
  }
}

}  // namespace
}  // namespace mfasp
