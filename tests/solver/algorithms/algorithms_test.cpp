// The paper's algorithms, the heuristic and random solutions.
#include <gtest/gtest.h>

#include <cstdint>
#include <set>
#include <vector>

#include "core/random.hpp"
#include "experiments/samples.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/solve.hpp"
#include "tests/basics.hpp"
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

TEST(Algorithms, FactorCriticalCountsTheComponentsThatItRefuses) {
  const Graph apart(6, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}});
  EXPECT_EQ(
      error_of([&] { (void)solve(apart, {.algorithm = Algorithm::factor_critical}); }),
      "this graph is not factor-critical: it has 2 connected components; use --algorithm auto");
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

}  // namespace
}  // namespace mfasp
