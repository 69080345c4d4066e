#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>

#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/sha256.hpp"
#include "mfasp/families.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

Graph households(Index hubs, Index degree, int balanced, std::uint64_t seed = 1) {
  const FamilyParameters parameters{
      {"hubs", concat(hubs)}, {"degree", concat(degree)}, {"balanced", concat(balanced)}};
  return std::get<Graph>(generate("households", parameters, seed).instance);
}

TEST(Households, HaveTheirStatedDegrees) {
  for (const Index hubs : {1U, 2U, 7U, 20U}) {
    for (Index degree = 1; degree <= std::min(hubs, 7U); ++degree) {
      for (const int balanced : {0, 1}) {
        const Graph graph = households(hubs, degree, balanced);
        ASSERT_EQ(graph.vertex_count(), 7 * hubs);
        EXPECT_EQ(graph.edge_count(), 6 * hubs * (degree + 1));
        for (Vertex v = hubs; v < 7 * hubs; ++v) EXPECT_EQ(graph.degree(v), degree + 2);
        for (Vertex v = 0; v < hubs && balanced == 1; ++v) EXPECT_EQ(graph.degree(v), 6 * degree);
      }
    }
  }
}

TEST(Households, ASeedGivesTheSameBalancedGraphEverywhere) {
  EXPECT_EQ(sha256(describe({households(64, 3, 1)})).substr(0, 12), "82cf6d3c9c61");
}

TEST(Households, ImpossibleParametersAreErrors) {
  EXPECT_TRUE(contains(error_of([] { households(3, 4, 0); }), "degree must be"));
  EXPECT_TRUE(contains(error_of([] { households(3, 2, 2); }), "balanced must be"));
  EXPECT_TRUE(contains(error_of([] { households(1'000'000, 100, 0); }), "the limit is"));
}

TEST(Households, TheSolverAgreesWithTheorem4) {
  for (Index seed = 1; seed <= 6; ++seed) {
    const Graph graph = households(9, 2 + seed % 3, seed % 2 == 0 ? 1 : 0, seed);
    EXPECT_EQ(solve(graph, {.exact = true}).cost, solve(graph, {.algorithm = Algorithm::fpt}).cost);
  }
}

}  // namespace
}  // namespace mfasp
