#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "experiments/sha256.hpp"
#include "generators/families/coin.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "reductions/maps.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/matching.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

Generated make(const std::string& family, const std::map<std::string, std::string>& values = {},
               std::uint64_t seed = 1) {
  return family_named(family).generate({values}, seed);
}

Graph graph_of(const std::string& family, const std::map<std::string, std::string>& values,
               std::uint64_t seed = 1) {
  return std::get<Graph>(make(family, values, seed).instance);
}

TEST(Families, ASeedGivesTheSameInstanceEverywhere) {
  const std::map<std::string, std::string> pinned{{"gnp", "8afc5b4d1a1c"},
                                                  {"gnm", "248aa3f58c75"},
                                                  {"regular", "1aad254fe549"},
                                                  {"preferential", "1021c08582c7"},
                                                  {"planted-dense", "81e3307df766"},
                                                  {"planted-clique", "6a13be2c8313"},
                                                  {"uniform", "d5e4686c0541"},
                                                  {"planted-cover", "fbdfef8ab231"},
                                                  {"steiner", "ffe517e2a26d"},
                                                  {"greedy-trap", "e4fd2cd0f29d"},
                                                  {"integrality-gap", "20d12747e9bd"},
                                                  {"model-rb", "b752fb876bd9"},
                                                  {"tseitin", "170079b2229e"},
                                                  {"planted-xor", "d40b46a51842"},
                                                  {"hidden-cover", "6f38d44fd777"},
                                                  {"hidden-dense", "632a4ea33834"},
                                                  {"households", "ed7d38501146"},
                                                  {"odd-ears", "6125d5d2b104"},
                                                  {"gallai-edmonds", "f7e3ffe1d206"},
                                                  {"tight-opt-approx", "4579d8ab71ff"},
                                                  {"tight-tutte-ones", "9e2e9374efa9"},
                                                  {"apollonian", "c7dd1d8ee2ec"},
                                                  {"clustered", "698d3e2cf4ae"}};
  ASSERT_EQ(pinned.size(), families().size());
  for (const auto& [family, hash] : pinned) {
    const Generated made = make(family, {}, 7);
    const auto* graph = std::get_if<Graph>(&made.instance);
    EXPECT_EQ(
        sha256(graph != nullptr ? describe({*graph}) : describe(std::get<SetSystem>(made.instance)))
            .substr(0, 12),
        hash)
        << family;
  }
}

TEST(Families, StatedOptimaAreTrue) {
  std::set<std::string> checked;
  for (const Family& family : families()) {
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
      Parameters small;
      if (family.problem == Mkec::name) small.values = {{"n", "12"}};
      if (family.name == "tseitin") small.values = {{"n", "6"}, {"d", "3"}};
      if (family.name == "planted-xor") small.values = {{"n", "8"}};
      const Generated made = family.generate(small, seed);
      if (!made.optimum) continue;
      checked.insert(family.name);
      if (const auto* system = std::get_if<SetSystem>(&made.instance)) {
        EXPECT_EQ(made.optimum, oracle::set_cover(*system)) << family.name;
        EXPECT_TRUE(made.planted.empty() || !maps_of(SetCover{*system}).fault(made.planted))
            << family.name;
      } else if (made.k) {
        EXPECT_EQ(made.optimum, oracle::mkec(std::get<Graph>(made.instance), *made.k))
            << family.name;
      } else {
        EXPECT_EQ(made.optimum, Fraction(solve(std::get<Graph>(made.instance)).cost))
            << family.name;
      }
    }
  }
  EXPECT_EQ(checked.size(), 13U);
}

TEST(Families, SteinerSystemsHaveEveryPairOnceAndThePublishedOptima) {
  for (const Index n : {3U, 9U, 15U, 27U, 45U, 81U}) {
    const Generated made = make("steiner", {{"n", std::to_string(n)}});
    const auto& system = std::get<SetSystem>(made.instance);
    EXPECT_EQ(system.element_count, n * (n - 1) / 6);
    for (Index a = 0; a < n; ++a) {
      for (Index b = 0; b < a; ++b) {
        std::vector<Element> both;
        std::ranges::set_intersection(system.sets[a], system.sets[b], std::back_inserter(both));
        ASSERT_EQ(both.size(), 1U);
      }
    }
    if (n > 27) continue;
    EXPECT_EQ(made.optimum, maps_of(SetCover{system}).solve_source({}).members.size());
  }
}

TEST(Families, GraphsHaveTheirStatedShape) {
  for (const Index d : {0U, 3U, 8U, 9U}) {
    const Graph graph = graph_of("regular", {{"n", "10"}, {"d", std::to_string(d)}});
    for (Vertex v = 0; v < 10; ++v) EXPECT_EQ(graph.degree(v), d);
  }
  EXPECT_EQ(graph_of("gnm", {{"n", "9"}, {"m", "36"}}).edge_count(), 36U);
  EXPECT_EQ(graph_of("preferential", {{"n", "30"}, {"d", "3"}}).edge_count(), 6U + 26 * 3);
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    EXPECT_EQ(
        decompose(graph_of("odd-ears", {{"n", "21"}, {"chords", "5"}}, seed)).components[0].size(),
        21U);
    const Decomposition parts = decompose(
        graph_of("gallai-edmonds",
                 {{"tutte", "4"}, {"singletons", "2"}, {"components", "3"}, {"even", "6"}}, seed));
    EXPECT_EQ(parts.tutte_set.size(), 4U);
    EXPECT_EQ(parts.components.size(), 5U);
    EXPECT_EQ(parts.nontrivial_count(), 3U);
    EXPECT_EQ(std::ranges::count(parts.part, Part::z), 6);
  }
}

/// The pairs of neighbours of v, both below v, that are joined.
Index triangles_closed_by(const Graph& graph, Vertex v) {
  Index count = 0;
  for (const Vertex a : graph.neighbours(v)) {
    for (const Vertex b : graph.neighbours(v)) {
      count += a < b && b < v && graph.has_edge(a, b) ? 1U : 0U;
    }
  }
  return count;
}

TEST(Families, AnApollonianNetworkFillsEachFaceOnce) {
  for (const Index n : {3U, 4U, 300U}) {
    const Graph graph = graph_of("apollonian", {{"n", std::to_string(n)}});
    EXPECT_EQ(graph.edge_count(), 3 * n - 6);
    std::set<std::vector<Vertex>> faces;
    for (Vertex v = 3; v < n; ++v) {
      EXPECT_EQ(triangles_closed_by(graph, v), 3U);
      const auto corners = graph.neighbours(v).first(3);
      EXPECT_TRUE(faces.emplace(corners.begin(), corners.end()).second);
    }
  }
}

TEST(Families, AClusteredNetworkClosesTrianglesAsOftenAsAsked) {
  constexpr Index n = 3000;
  for (const auto& [p, share] : {std::pair("0", 0.0), {"0.5", 0.5}, {"1", 1.0}}) {
    const Graph graph = graph_of("clustered", {{"n", std::to_string(n)}, {"d", "2"}, {"p", p}});
    EXPECT_EQ(graph.edge_count(), 2 * n - 3);
    Index closed = 0;
    for (Vertex v = 0; v < n; ++v) closed += triangles_closed_by(graph, v);
    EXPECT_NEAR(closed, share * n, 0.04 * n) << p;
  }
  EXPECT_EQ(graph_of("clustered", {{"n", "9"}, {"d", "8"}}).edge_count(), 36U);
  EXPECT_EQ(graph_of("clustered", {{"n", "12"}, {"d", "8"}, {"p", "1"}}).edge_count(), 60U);
  EXPECT_EQ(graph_of("clustered", {{"n", "2"}, {"d", "1"}}).edge_count(), 1U);
}

TEST(Families, ACoinDrawsWhatSingleTossesDraw) {
  for (const Fraction& p : {Fraction(0), Fraction(1), Fraction(1, 2), Fraction(3, 70),
                            Fraction(99'999'999'999'999'999, 1'000'000'000'000'000'000)}) {
    const Coin coin(p, Coin::most_single_tosses);
    Random fast(5);
    Random plain(5);
    for (int round = 0; round < 2000; ++round) {
      Index heads = 3;
      while (heads < 40 && !toss(plain, p)) ++heads;
      ASSERT_EQ(coin.next_heads(fast, 3, 40), heads);
    }
  }
}

TEST(Families, TheGapsBetweenHeadsAreGeometric) {
  constexpr int rounds = 40'000;
  Random random(6);
  for (const Index odds : {2U, 7U, 1000U, 100'000'000U}) {
    const Coin coin(Fraction(1, odds), Coin::most_single_tosses + 1);
    for (const Index tosses : {1U, odds / 2, odds, 3 * odds}) {
      int all_tails = 0;
      for (int round = 0; round < rounds; ++round) {
        all_tails += coin.next_heads(random, 0, tosses) == tosses ? 1 : 0;
      }
      EXPECT_NEAR(all_tails, rounds * std::pow(1 - 1.0 / odds, tosses), 400)
          << odds << ' ' << tosses;
    }
  }
  EXPECT_EQ(Coin(1, Coin::most_single_tosses + 1).next_heads(random, 4, 9), 4U);
  EXPECT_EQ(Coin(0, Coin::most_single_tosses + 1).next_heads(random, 4, 9), 9U);
}

TEST(Families, LargeSparseGraphsAreDrawnByTheirGaps) {
  const Graph gnp = graph_of("gnp", {{"n", "100001"}, {"p", "0.00001"}});
  EXPECT_NEAR(static_cast<double>(gnp.edge_count()), 50'000, 900);
  EXPECT_EQ(gnp.edge_count(), 50'009U) << "a seed must keep its graph";

  const Generated clique = make("planted-clique", {{"n", "100001"}, {"p", "0.00001"}, {"s", "9"}});
  EXPECT_EQ(clique.k, 36U);

  const Graph graph = graph_of("gallai-edmonds", {{"tutte", "30000"},
                                                  {"singletons", "30000"},
                                                  {"components", "40000"},
                                                  {"size", "3"},
                                                  {"p", "0.00001"}});
  EXPECT_EQ(decompose(graph).tutte_set.size(), 30'000U);
  EXPECT_EQ(graph.edge_count(), 269'407U) << "a seed must keep its graph";
}

TEST(Families, TightCasesDriveTheirAlgorithms) {
  EXPECT_EQ(
      solve(graph_of("tight-opt-approx", {{"s", "4"}}), {.algorithm = Algorithm::opt_approx}).cost,
      Half{2 * Amount{4 + 16}});
  EXPECT_EQ(solve(graph_of("tight-tutte-ones", {{"k", "3"}, {"r", "2"}}),
                  {.algorithm = Algorithm::tutte_ones})
                .cost,
            Half{10});
}

TEST(Families, ImpossibleParametersAreErrors) {
  EXPECT_TRUE(contains(error_of([] {
                         make("regular", {{"n", "5"}, {"d", "3"}});
                       }),
                       "must be even"));
  EXPECT_TRUE(contains(error_of([] { make("gnm", {{"n", "4"}, {"m", "7"}}); }), "at most 6 edges"));
  EXPECT_TRUE(contains(error_of([] {
                         make("tseitin", {{"n", "7"}, {"d", "3"}});
                       }),
                       "must be even"));
  EXPECT_TRUE(contains(error_of([] { make("tseitin", {{"n", "4"}, {"d", "4"}}); }), "d must be"));
  EXPECT_TRUE(contains(error_of([] { make("planted-xor", {{"n", "2"}}); }), "n must be"));
  EXPECT_TRUE(contains(error_of([] { make("steiner", {{"n", "21"}}); }), "power of 3"));
  EXPECT_TRUE(contains(error_of([] {
                         make("planted-clique", {{"n", "4"}, {"s", "5"}});
                       }),
                       "s must be"));
  EXPECT_TRUE(contains(error_of([] { make("gnp", {{"p", "1.5"}}); }), "probability"));
  EXPECT_TRUE(contains(error_of([] { make("gnp", {{"d", "1"}}); }), "no parameter 'd'"));
  EXPECT_TRUE(contains(error_of([] { make("gnp", {{"n", "9000000"}}); }), "the limit is"));
}

}  // namespace
}  // namespace mfasp
