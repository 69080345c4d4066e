#include "reductions/mkec/densest.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "experiments/samples.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "reductions/validation/oracles.hpp"

namespace mfasp {
namespace {

TEST(Densest, AgreesWithBruteForceOrKeepsItsFactor) {
  Random random(20);
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    Mkec problem = samples::mkec(random, 9, static_cast<MkecVariant>(round % 3));
    const Graph& graph = problem.source.graph;
    const Index size = random.between(1, graph.vertex_count());
    problem.k = size;
    const Index best = oracle::densest(graph, size);
    for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::random}) {
      const DensestTrip trip =
          densest_trip(problem, {.solve = {.algorithm = algorithm},
                                 .shuffle = 1,
                                 .form = round % 2 == 0 ? Form::blocks : Form::listed});
      Index spanned = 0;
      for (const auto [u, v] : graph.edges()) {
        spanned += std::ranges::includes(trip.found.members, std::array{u, v}) ? 1U : 0U;
      }
      EXPECT_EQ(trip.found.members.size(), size);
      EXPECT_EQ(trip.found.spanned, spanned);
      EXPECT_GE(trip.found.upper_bound, best);
      EXPECT_EQ(trip.source.spanned, best);
      EXPECT_TRUE(trip.contradictions.empty());
      EXPECT_TRUE(algorithm == Algorithm::random || (spanned == best && trip.found.optimal()));
    }
  }
}

}  // namespace
}  // namespace mfasp
