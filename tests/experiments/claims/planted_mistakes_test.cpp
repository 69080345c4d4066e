// The claims must fail when the code under test is broken, and for the reason that was planted.
#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/solution.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/list.hpp"
#include "experiments/claims/trial.hpp"
#include "generators/construction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

/// Whether the explanation of the claim's first violation has these words.
testing::AssertionResult is_caught(const TrialSettings& mistake, const std::string& claim,
                                   const std::string& reason) {
  const Finding finding = test_claim(claims_named({claim}).front(), mistake);
  if (finding.verdict() != ClaimVerdict::fails) {
    return testing::AssertionFailure() << claim << " does not fail";
  }
  return contains(finding.example.value().explanation, reason);
}

TrialSettings with_maps(const std::function<void(Maps&)>& damage) {
  return {.maps = [=](const Recipe& recipe) {
    Maps maps = maps_of(recipe);
    damage(maps);
    return maps;
  }};
}

/// The exact solver stays sound, since the claims take their optima from it.
TrialSettings with_algorithms(const std::function<void(SolveResult&)>& damage) {
  return {.solve = [=](const Graph& graph, const SolveOptions& options) {
    SolveResult result = solve(graph, options);
    if (options.algorithm != Algorithm::automatic) damage(result);
    return result;
  }};
}

TEST(Claims, FailWhenAConstructionLosesItsFirstJoin) {
  const auto mistake =
      with_maps([](Maps& maps) { maps.construction.joins.erase(maps.construction.joins.begin()); });
  EXPECT_TRUE(is_caught(mistake, "lemma-16", "the graph's optimum is 1.5, not 2"));
  EXPECT_TRUE(is_caught(mistake, "claim-19", "the graph's optimum is 1, not 1.5"));
}

TEST(Claims, FailWhenAConstructionLosesItsLastJoin) {
  const auto mistake = with_maps([](Maps& maps) { maps.construction.joins.pop_back(); });
  EXPECT_TRUE(is_caught(mistake, "lemma-14", "there is no perfect matching"));
  EXPECT_TRUE(is_caught(mistake, "lemma-15", "a vertex is in another part than stated"));
  EXPECT_TRUE(is_caught(mistake, "claim-18", "Z is not empty"));
}

TEST(Claims, FailWhenAConstructionIsBloated) {
  const auto mistake =
      with_maps([](Maps& maps) { maps.construction.add("", Shape::independent, 100'000); });
  EXPECT_TRUE(is_caught(mistake, "mkec-size", "100051 vertices, and 7n³ is 448"));
  EXPECT_TRUE(is_caught(mistake, "setcover-size", "101503 vertices, and the bound is 4374"));
}

TEST(Claims, FailWhenAMapBackTakesEveryMember) {
  const auto mistake = with_maps([](Maps& maps) {
    maps.back = [count = maps.member_count](const std::vector<Wide>&) {
      return Cover{indices(count)};
    };
  });
  EXPECT_TRUE(is_caught(mistake, "theorem-13", "value 5, where the optimum is 2; at f = 1"));
  EXPECT_TRUE(is_caught(mistake, "theorem-17", "maps back to 6 members, more than 5"));
  EXPECT_TRUE(is_caught(mistake, "claim-20", "the tidied cost over the original is"));
  EXPECT_TRUE(is_caught(mistake, "claim-21", "maps back to 6 members, more than 5"));
}

TEST(Claims, FailWhenAnAlgorithmIsWasteful) {
  // Still feasible, but with y = 1 wherever the matching allows it.
  const auto mistake = with_algorithms([](SolveResult& result) {
    std::vector<Half> y = result.stabilizer.y;
    for (const auto [u, v] : result.stabilizer.matching) {
      y[u] = Half{2};
      y[v] = Half{2};
    }
    result.stabilizer = subsidise(result.stabilizer.matching, y);
    result.cost = result.stabilizer.cost();
  });
  EXPECT_TRUE(is_caught(mistake, "theorem-2", "the cost over OPT is 3, outside 1 to 1"));
  EXPECT_TRUE(is_caught(mistake, "theorem-3", "factor-critical gives 4, and brute force 1.5"));
  EXPECT_TRUE(is_caught(mistake, "lemma-25", "the cost over OPT is 5, above the bound 1"));
  EXPECT_TRUE(is_caught(mistake, "theorem-28", "the cost over OPT is 10/3, above the bound 1.5"));
}

TEST(Claims, FailWhenAnAlgorithmPaysNothing) {
  const auto mistake = with_algorithms([](SolveResult& result) { result.stabilizer.c.clear(); });
  EXPECT_TRUE(is_caught(mistake, "lemma-24", "the graph is not stable"));
}

TEST(Claims, FailWhenAnAlgorithmIsBetterThanItsTightBound) {
  const TrialSettings exact{
      .solve = [](const Graph& graph, const SolveOptions&) { return solve(graph); }};
  EXPECT_TRUE(is_caught(exact, "theorem-2-tight", "the ratio is at most OPT/4"));
}

}  // namespace
}  // namespace mfasp
