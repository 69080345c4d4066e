#include <gtest/gtest.h>

#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Summary = Scratch;

TEST_F(Summary, CountsTheGraphsThatAnAlgorithmRefuses) {
  // A triangle, a path on three vertices, which is not factor-critical, K4, and K5.
  write("four.g6", "Bw\nBg\nC~\nD~{\n");
  const std::string command = "solve four.g6 --summary --algorithm factor-critical";
  const Row counts = json(command);
  EXPECT_EQ(counts["histogram"], "[[1, 1], [2, 1]]");
  EXPECT_EQ(counts["graphs"] + ' ' + counts["refused"], "4 2");
  EXPECT_TRUE(contains(ok("mfasp " + command + " 2>&1"), "graph 2 is the first to be refused: "));
}

TEST_F(Summary, GivesTheFirstGraphOfEachRow) {
  // The last is a 5-cycle with a chord, which costs what the triangle does.
  write("five.g6", "Bg\nBw\nD~{\nC~\nDjc\n");
  const std::string command = "solve five.g6 --summary --algorithm factor-critical";
  const Row counts = json(command);
  EXPECT_EQ(counts["examples"], R"([{"number": 2, "graph6": "Bw", "cost": 1}, )"
                                R"({"number": 3, "graph6": "D~{", "cost": 2}])");
  EXPECT_EQ(counts["refused_example"], R"({"number": 1, "graph6": "Bg"})");
  EXPECT_TRUE(contains(ok("mfasp " + command), "graph 3: D~{"));
  EXPECT_TRUE(contains(ok("echo 'IheA@GUAo' | mfasp solve - --summary"), "graph 1: IheA@GUAo"));
}

TEST_F(Summary, WithoutItAStreamGoesOnPastARefusedGraph) {
  write("four.g6", "Bg\nBw\nC~\nD~{\n");
  const auto run = shell("mfasp solve four.g6 --algorithm factor-critical --json");
  EXPECT_EQ(run.status, 2);
  for (const char* text : {"graph 1 is refused: ", "graph 3 is refused: ", "refused 2 of the 4"}) {
    EXPECT_TRUE(contains(run.error, text));
  }
  EXPECT_TRUE(contains(run.out, R"("number": 2)") && contains(run.out, R"("number": 4)"));
  refused("echo Bg | mfasp solve - --algorithm factor-critical --format graph6", "factor-critical");
}

}  // namespace
}  // namespace mfasp
