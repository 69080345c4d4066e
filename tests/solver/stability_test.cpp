// Deciding stability without a witness.
#include "solver/stability.hpp"

#include <gtest/gtest.h>
#include <pthread.h>

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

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

void on_a_small_stack(std::function<void()> work) {
  constexpr std::size_t bytes = std::size_t{256} << 10;
  const auto call = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  ASSERT_EQ(pthread_attr_setstacksize(&attributes, bytes), 0);
  pthread_t thread{};
  ASSERT_EQ(pthread_create(&thread, &attributes, call, &work), 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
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

/// Each rung of a ladder with a triangle at one end closes a blossom around the one before.
TEST(Stability, NestedBlossomsNeedNoStack) {
  constexpr Vertex n = 20'001;
  std::vector<Edge> edges{{0, 1}, {0, 2}};
  for (Vertex v = 1; v < n; v += 2) edges.push_back({v, v + 1});
  for (Vertex v = 1; v + 2 < n; ++v) edges.push_back({v, v + 2});
  const Graph ladder(n, edges);

  on_a_small_stack([&] {
    Solution nothing{2, {}, std::nullopt, std::nullopt};
    EXPECT_TRUE(contains(check_and_complete(ladder, nothing).value_or(""),
                         "is worth 10000, but a minimum fractional vertex cover is worth 10000.5"));
    Solution best{2, solution_of(solve(ladder).stabilizer).c, std::nullopt, std::nullopt};
    EXPECT_EQ(check_and_complete(ladder, best), std::nullopt);
  });
}

}  // namespace

}  // namespace mfasp
