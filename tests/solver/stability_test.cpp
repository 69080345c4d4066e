// Deciding stability without a witness.
#include "solver/stability.hpp"

#include <gtest/gtest.h>

#include <optional>

#include "core/fraction.hpp"
#include "core/random.hpp"
#include "core/solution.hpp"
#include "experiments/samples.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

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
