// Theorem 5 on explicit graphs.
#include "solver/normalize.hpp"

#include <gtest/gtest.h>

#include <map>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/feasibility.hpp"
#include "core/random.hpp"
#include "core/solution.hpp"
#include "experiments/samples.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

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
      if (mates[edge.u] != edge.v) {
        ++seen["off the matching"];
      } else if (amount > solution.unit) {
        ++seen["above 1"];
      } else {
        ++seen[amount % 3 != 0 ? "thirds" : "plain"];
      }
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

}  // namespace

}  // namespace mfasp
