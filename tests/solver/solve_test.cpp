// The exact solver as a whole.
#include "mfasp/solve.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <future>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/samples.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "generators/families/graphs.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/kernel/eager_splits.hpp"
#include "solver/kernel/graph_kernel.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/matching.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/milp_process.hpp"
#include "solver/solve.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

void expect_optimum(const Graph& graph, Half optimum, Algorithm algorithm = Algorithm::automatic) {
  const SolveResult result = solve(graph, {.algorithm = algorithm});
  EXPECT_EQ(result.cost, optimum) << describe({graph});
  EXPECT_TRUE(result.optimal) << describe({graph});
}

std::string statistic(const SolveResult& result, const std::string& name) {
  const auto found = std::ranges::find(result.statistics, name, &Figure::name);
  return found == result.statistics.end() ? "" : found->value;
}

Graph reduced(const char* family, const Parameters& parameters) {
  const SetSystem system =
      std::get<SetSystem>(family_named(family).generate(parameters, 1).instance);
  return Reduction({SetCover{.source = system, .copies = 1}, 5}).graph();
}

TEST(Oracle, GivesTheValuesThatArePlainToSee) {
  EXPECT_EQ(oracle::stabilizer_cost(samples::complete_graph(3)), Half{2});
  EXPECT_EQ(oracle::stabilizer_cost(samples::complete_graph(4)), Half{0});
  // Exposing a vertex of K7 puts y = 1 on the three matched edges.
  EXPECT_EQ(oracle::stabilizer_cost(samples::complete_graph(7)), Half{6});
}

TEST(Exact, EqualsBruteForceOnEveryGraphUpToSevenVertices) {
  std::size_t tried = 0;
  for (Vertex n = 0; n <= 7; ++n) {
    const std::vector<Edge> pairs = samples::complete_graph(n).edges();
    for (std::uint32_t mask = 0; mask < 1U << pairs.size() && !HasFailure(); ++mask) {
      // Every graph has a numbering by ascending degree, so the others can be left out.
      std::array<int, 7> degree{};
      for (std::uint32_t rest = mask; rest != 0; rest &= rest - 1) {
        const Edge pair = pairs[static_cast<std::size_t>(std::countr_zero(rest))];
        ++degree[pair.u];
        ++degree[pair.v];
      }
      if (!std::is_sorted(degree.begin(), degree.begin() + n)) continue;
      std::vector<Edge> edges;
      for (std::size_t at = 0; at < pairs.size(); ++at) {
        if ((mask >> at & 1) != 0) edges.push_back(pairs[at]);
      }
      const Graph graph(n, edges);
      expect_optimum(graph, oracle::stabilizer_cost(graph));
      ++tried;
    }
  }
  EXPECT_GT(tried, 1252U);
}

TEST(Exact, AutoAndFptEqualBruteForceOnSeededGraphs) {
  Random random(4);
  int unstable = 0;
  for (int round = 0; round < 4000 && !HasFailure(); ++round) {
    const Graph graph = samples::hub_graph(random, 14);
    const Half optimum = oracle::stabilizer_cost(graph);
    expect_optimum(graph, optimum);
    expect_optimum(graph, optimum, Algorithm::fpt);
    unstable += optimum > Half{0} ? 1 : 0;
  }
  EXPECT_GT(unstable, 2000);
}

TEST(Exact, AutoEqualsFptBeyondBruteForce) {
  Random random(5);
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    const Index tutte = random.between(2, 7);
    Parameters shape{{{"tutte", std::to_string(tutte)}, {"size", round % 2 == 0 ? "3" : "13"}}};
    shape.values["components"] = std::to_string(tutte + random.between(1, 5));
    shape.values["singletons"] = std::to_string(random.between(0, 6));
    shape.values["p"] = concat(random.between(1, 12), "/20");
    shape.values["q"] = concat(random.between(0, 10), "/20");
    const Graph graph =
        std::get<Graph>(family_named("gallai-edmonds").generate(shape, random.next()).instance);
    expect_optimum(graph, solve(graph, {.algorithm = Algorithm::fpt}).cost);
  }
}

/// Components with a large independent set of small surplus, which needs many Tutte vertices.
Graph lopsided_graph(Random& random, Vertex tutte, Vertex half) {
  std::vector<Edge> edges;
  Vertex first = tutte;
  for (Vertex component = 0; component < tutte + 2; ++component, first += 2 * half + 1) {
    for (Vertex v = 0; v <= 2 * half; ++v) {
      edges.push_back({first + v, first + (v + 1) % (2 * half + 1)});
      for (Vertex w = 0; w <= 2 * half; w += 2) {
        if (random.chance(4, 5)) edges.push_back({first + v, first + w});
      }
      if (random.chance(2, 3)) edges.push_back({first + v, random.below(tutte)});
    }
  }
  return {first, edges};
}

Amount milp_optimum(const Milp& model) {
  Amount optimum = -1;
  run_cbc({model}, [&](const MilpNews& news) { optimum = news.lower_bound.value_or(optimum); });
  return optimum;
}

TEST(Exact, RefinesComponentsWhoseOptionsAreNotListed) {
  Random random(6);
  int refined = 0;
  for (int round = 0; round < 600 && !HasFailure(); ++round) {
    const Graph graph =
        lopsided_graph(random, random.between(2, 5), 2 + static_cast<Vertex>(round % 5));
    const Half optimum = solve(graph, {.algorithm = Algorithm::fpt}).cost;
    expect_optimum(graph, optimum);
    const SolveResult lazy = solve_decomposed(graph, decompose(graph), {}, 0);
    EXPECT_EQ(first_violation(graph, lazy.stabilizer), std::nullopt);
    EXPECT_EQ(lazy.stabilizer.cost(), optimum) << round;
    EXPECT_EQ(lazy.lower_bound, optimum) << round;
    const std::string rounds = statistic(lazy, "search.rounds");
    if (rounds.empty() || rounds == "1" || ++refined > 2) continue;
    EXPECT_EQ(milp_optimum(KernelModel({graph, decompose(graph)}, 0).milp), optimum.halves)
        << round;
  }
  EXPECT_GT(refined, 5);
}

TEST(Exact, DoesNotDependOnVertexOrderOrThreads) {
  Random random(7);
  for (int round = 0; round < 30; ++round) {
    const Graph graph = samples::hub_graph(random, 90);
    const SolveResult one = solve(graph, {.threads = 1});
    const SolveResult many =
        solve(relabelled(graph, random.permutation(graph.vertex_count())), {.threads = 4});
    EXPECT_EQ(one.cost, many.cost);
    EXPECT_TRUE(one.optimal && many.optimal);
  }
}

TEST(Exact, TheSeedVariesTheSearch) {
  const Graph graph =
      reduced("uniform", {{{"elements", "600"}, {"sets", "200"}, {"frequency", "5"}}});
  const auto found = [&](std::uint64_t seed) {
    return solve(graph, {.algorithm = Algorithm::heuristic, .seed = seed}).stabilizer.y;
  };
  EXPECT_EQ(found(2), found(2));
  EXPECT_NE(found(2), found(3));
}

TEST(Exact, SmallKernelsDoNotStartCbc) {
  EXPECT_EQ(statistic(solve(reduced("steiner", {{{"n", "9"}}})), "search.cbc_runs"), "0");
}

TEST(Exact, SaysWhatItsProofRestsOn) {
  const Graph graph = reduced("steiner", {{{"n", "27"}}});
  const SolveResult result = solve(graph, {.exact = true});
  EXPECT_EQ(result.proof, Proof::exact);
  EXPECT_EQ(statistic(result, "search.cbc_runs"), "0");
  EXPECT_EQ(solve(graph, {.algorithm = Algorithm::heuristic}).proof, Proof::none);
}

TEST(Exact, ALimitOrAnInterruptGivesTrueBounds) {
  // The optimum is that of Ostrowski, Linderoth, Rossi and Smriglio (2011).
  const Graph graph = reduced("steiner", {{{"n", "243"}}});
  const Half optimum{2 * 9801 + 198};
  const std::atomic<bool> interrupted = true;
  for (const SolveOptions& options :
       {SolveOptions{.time_limit = 0}, SolveOptions{.time_limit = 0.3},
        SolveOptions{.interrupt = &interrupted}}) {
    const SolveResult result = solve(graph, options);
    EXPECT_FALSE(result.optimal);
    EXPECT_LE(result.lower_bound, optimum);
    EXPECT_GE(result.cost, optimum);
  }
}

TEST(Exact, WithoutTimeForAHugeKernelTheFirstMatchingGivesTheAnswer) {
  constexpr Vertex triangles = 101'000;
  std::vector<Edge> edges;
  for (Vertex v = 0; v < 3 * triangles; v += 3) {
    edges.insert(edges.end(), {{v, v + 1}, {v + 1, v + 2}, {v, v + 2}});
  }
  const SolveResult result = solve(Graph(3 * triangles, edges), {.time_limit = 0});
  EXPECT_EQ(result.cost, Half{2 * triangles});
  ASSERT_EQ(result.warnings.size(), 1U);
  EXPECT_TRUE(contains(result.warnings[0], "no time to build the kernel"));
}

/// Each triangle costs 1. The paths bring as many Tutte vertices, so counting shows nothing.
TEST(Exact, WithoutTimeForAHugeKernelTheFirstMatchingGivesABound) {
  constexpr Vertex triangles = 34'000;
  std::vector<Edge> edges;
  for (Vertex v = 0; v < 6 * triangles; v += 3) {
    edges.insert(edges.end(), {{v, v + 1}, {v + 1, v + 2}});
    if (v % 2 == 0) edges.push_back({v, v + 2});
  }
  const SolveResult result = solve(Graph(6 * triangles, edges), {.time_limit = 0});
  EXPECT_EQ(result.warnings.size(), 1U);
  EXPECT_EQ(result.lower_bound, Half{triangles});
}

TEST(Exact, TheBoundsOfAnUnreducedKernelAreTrueAndOftenTight) {
  Random random(31);
  int tight = 0;
  for (int round = 0; round < 400; ++round) {
    const Graph graph = samples::hub_graph(random, 16);
    const Decomposition parts = decompose(graph);
    if (parts.stable()) continue;
    RuleLog log;
    GraphKernel source({graph, parts}, log, Stop(), default_eager_splits);
    const Amount bound = source.bound_by_seating(Stop());
    const Half optimum = solve(graph, {.algorithm = Algorithm::fpt}).cost;
    ASSERT_GE(source.crown_bound(), 1) << round;
    ASSERT_LE(source.crown_bound(), bound) << round;
    ASSERT_LE(bound, optimum.halves) << round;
    tight += bound == optimum.halves ? 1 : 0;
  }
  EXPECT_GT(tight, 20);
}

/// Every vertex has four neighbours or more, and so costs 2 alone. Four further vertices share
/// their six neighbours, and cost (6 - 4 + 1)/2 together. The sweep ends early on the random graph.
TEST(Exact, TheOneCheapSetOfALargeComponentIsFound) {
  constexpr Vertex side = 65;
  constexpr Vertex n = side * side;
  std::vector<Edge> torus;
  for (Vertex v = 0; v < n; ++v) {
    torus.insert(torus.end(), {{v, (v + side) % n}, {v, v - v % side + (v + 1) % side}});
  }
  Random random(32);
  for (std::vector<Edge> edges : {torus, regular_graph(n, 4, random).edges()}) {
    EXPECT_EQ(solve(Graph(n, edges)).cost, Half{4});
    for (const std::uint64_t shared : sample(random, 6, n)) {
      for (Vertex v = n; v < n + 4; ++v) edges.push_back({static_cast<Vertex>(shared), v});
    }
    for (int numbering = 0; numbering < 3; ++numbering) {
      const Graph graph = relabelled(Graph(n + 4, edges), random.permutation(n + 4));
      EXPECT_EQ(solve(graph).cost, Half{3});
      EXPECT_EQ(solve(graph, {.algorithm = Algorithm::factor_critical}).cost, Half{3});
    }
  }
}

TEST(Exact, ABlockGraphGivesUpAHugeKernelToo) {
  // Two triangles in each class, and one hub that can be matched into one of them.
  constexpr Index classes = 101'000;
  std::vector<BlockClass> all(classes, {2, 3});
  all.push_back({1, 1});
  const BlockGraph graph(all, {{classes, 0, classes - 1}});
  const BlockSolveResult result = solve_blocks(graph, {.time_limit = 0});
  EXPECT_EQ(result.cost, Half{2 * (2 * classes - 1) + 1});
  ASSERT_EQ(result.warnings.size(), 1U);
  EXPECT_TRUE(contains(result.warnings[0], "no time to build the kernel"));
}

TEST(Exact, TwoThreadsCanSolveAtOnce) {
  const Graph graph =
      reduced("planted-cover", {{{"elements", "150"}, {"sets", "60"}, {"s", "20"}}});
  auto other = std::async(std::launch::async, [&] { return solve(graph); });
  expect_optimum(graph, Half{2 * 150 + 20});
  EXPECT_EQ(other.get().cost, Half{2 * 150 + 20});
}

}  // namespace
}  // namespace mfasp
