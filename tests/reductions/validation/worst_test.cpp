// The search for the worst graph, in the library and as a command.
#include "mfasp/worst.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/linux/run_program.hpp"
#include "core/random.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/validation/oracles.hpp"
#include "reductions/validation/problems/graph_kinds.hpp"
#include "solver/matching.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST(GraphKinds, HaveTheSizeThatIsAskedFor) {
  Random random(1);
  for (Vertex draw = 0; draw < 600; ++draw) {
    const Vertex n = 6 + draw % 30;
    const GraphKind kind = any_graph_kind(random);
    EXPECT_EQ(kind.draw(random, n).vertex_count(), n) << kind.name;
  }
}

TEST(WorstSearch, GivesARecordThatBruteForceConfirms) {
  const Worst found =
      worst(Algorithm::tutte_ones, {.vertices = 13, .time_limit = {}, .steps = 600});
  // The chain of triangles that is tight for Theorem 28 has the ratio 2 at this size.
  EXPECT_GE(found.ratio, Fraction(2));
  EXPECT_EQ(found.ratio, found.cost / oracle::stabilizer_cost(found.graph));
  EXPECT_EQ(found.cost, Fraction(solve(found.graph, {.algorithm = Algorithm::tutte_ones}).cost));
  EXPECT_TRUE(found.least);
}

TEST(WorstSearch, FindsTheRatio2ForTheorem2) {
  // The interrupt spares the shrinking, which would take most of the time.
  std::atomic<bool> reached = false;
  const Worst found =
      worst(Algorithm::opt_approx,
            {.vertices = 120,
             .time_limit = {},
             .steps = 3000,
             .case_limit = 60,
             .interrupt = &reached,
             .progress = [&](const Worst& so_far) { reached = so_far.score >= 2; }});
  EXPECT_GE(found.ratio, Fraction(2));
  EXPECT_LE(found.graph.vertex_count(), 120U);
}

TEST(WorstSearch, MeetsTheOddCliqueThatNoSmallStepLeadsTo) {
  const GraphScore cost = [](const Graph& graph) {
    return Fraction(solve(graph, {.threads = 1}).cost).approximate();
  };
  // All but one vertex of an odd clique are matched, and each matched edge needs a subsidy of 1.
  for (const Vertex most : {9U, 10U}) {
    EXPECT_EQ(greatest(cost, {.vertices = most, .time_limit = {}, .steps = 100}).score, 4);
  }
}

TEST(WorstSearch, ShrinksOddCyclesAndCliques) {
  const GraphScore large_and_critical = [](const Graph& graph) {
    const Decomposition parts = decompose(graph);
    const bool is_critical = parts.components.size() == 1 && parts.components[0].size() >= 7;
    return is_critical ? 1.0 : 0.0;
  };
  auto starts = textbook_graphs(21);
  std::erase_if(starts, [&](const Graph& graph) { return large_and_critical(graph) == 0; });
  ASSERT_EQ(starts.size(), 2U);
  for (const Graph& start : starts) {
    const Worst found = greatest(large_and_critical,
                                 {.vertices = 21, .time_limit = {}, .steps = 1, .start = start});
    EXPECT_EQ(found.graph.vertex_count(), 7U);
  }
}

TEST(WorstSearch, IsDecidedByItsSeed) {
  const auto record = [](std::uint64_t seed) {
    const GraphScore cubic_vertices = [](const Graph& graph) {
      double sum = 0;
      for (Vertex v = 0; v < graph.vertex_count(); ++v) sum += graph.degree(v) == 3 ? 1 : 0;
      return sum;
    };
    return greatest(cubic_vertices, {.vertices = 20, .time_limit = {}, .steps = 200, .seed = seed});
  };
  EXPECT_EQ(record(1).graph, record(1).graph);
  EXPECT_NE(record(1).graph, record(2).graph);
}

TEST(WorstSearch, ChecksAStabilizerThatClaimsTooLittle) {
  const GraphAlgorithm thrifty = [](const Graph& graph) -> std::optional<AlgorithmAnswer> {
    Stabilizer answer = solve(graph).stabilizer;
    if (answer.c.size() > 1) answer.c.pop_back();
    return answer;
  };
  const Worst found = worst(thrifty);
  EXPECT_TRUE(found.invalid.has_value());
  EXPECT_EQ(found.graph.vertex_count(), 5U);
}

using WorstCommand = Scratch;

TEST_F(WorstCommand, SavesARecordThatOtherCommandsConfirm) {
  const Row found = json(
      "worst --solver 'mine=mfasp solve {graph} --algorithm tutte-ones -o {solution}' --vertices 7 "
      "--start <(printf '1 2\n2 3\n1 3\n4 5\n5 6\n4 6\n1 7\n4 7\n') --steps 3 -o 'a b'");
  EXPECT_EQ(found["ratio"], "1.5");
  EXPECT_EQ(json("verify 'a b/graph.col' 'a b/answer.json'")["cost"], found["cost"]);
  EXPECT_EQ(json("verify 'a b/graph.col' 'a b/optimum.json'")["cost"], found["optimum"]);
  SKIP_WITHOUT("dot");
  EXPECT_TRUE(contains(read("a b/answer.svg"), "a stabilizer of cost 1.5"));
  EXPECT_TRUE(contains(read("a b/graph.svg"), "a stabilizer of cost 1<"));
}

TEST_F(WorstCommand, TellsAWrongAnswerFromNone) {
  EXPECT_NE(json("worst --solver 'cp {graph} {solution}' -o out", 1)["invalid"], "null");
  refused("mfasp worst --solver 'false {graph} {solution}' --steps 3 -o out", "3 were skipped");
  refused("mfasp worst --solver './absent {graph} {solution}' -o out", "cannot be started");
  refused("mfasp worst --solver 'true {graph}' -o out", "needs {solution}");
  refused("mfasp worst -o out", "either --algorithm or --solver");
}

TEST_F(WorstCommand, SaysWhenFewGraphsWereTried) {
  const std::string slow = "--solver 'sleep 0.01; mfasp solve {graph} -o {solution}' -o out";
  EXPECT_TRUE(contains(shell("mfasp worst --time-limit 4 " + slow).error, "enough for only"));
  EXPECT_EQ(shell("mfasp worst --vertices 3 " + slow).error, "");
}

TEST_F(WorstCommand, AnInterruptKeepsTheRecord) {
  // The solver interrupts the search once it gets a graph with three vertices.
  write("mine.sh", R"(grep -q 'p edge 3' $1 && kill -INT $(cat pid); echo '{"c": []}' > $2)");
  const Finished run = shell(
      "sh -c 'echo $$ > pid; exec mfasp worst --solver \"sh mine.sh {graph} {solution}\" -o out'");
  EXPECT_EQ(run.status, 130);
  EXPECT_TRUE(contains(run.out, "interrupted") && exists("out/graph.col"));
}

}  // namespace
}  // namespace mfasp
