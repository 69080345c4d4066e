// The command `validate`, with our reductions and with programs of the user's.
#include <gtest/gtest.h>

#include <algorithm>
#include <csignal>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Validate = Scratch;

TEST_F(Validate, TheBuiltInVariantsHoldAndOneCopyIsTooFew) {
  for (const std::string reduction : {"mkec", "mkec --variant sparse", "setcover",
                                      "setcover --variant sparse", "setcover --variant paper"}) {
    EXPECT_EQ(json("validate --up-to 6 --larger 5 " + reduction)["counterexample"], "null");
  }
  const std::string found = json("validate mkec --copies 1", 1)["counterexample"];
  EXPECT_TRUE(contains(found, R"("k": 1, "expected": 2, "found": 3.5, "least": true)"));
  EXPECT_EQ(json("verify counterexample/graph.col counterexample/solution.json")["cost"], "3.5");
  EXPECT_EQ(exists("counterexample/graph.svg"), find_program("dot").has_value());
  EXPECT_EQ(shell("sh counterexample/replay.sh").status, 1);
  const Finished trip = shell("mfasp roundtrip mkec counterexample/source.col -k 1 --copies 1");
  EXPECT_EQ(trip.status, 1);
  EXPECT_TRUE(contains(trip.error, "not guaranteed"));
  ok("mfasp generate gnm n=6 m=15 -o k6.col");
  refused("mfasp reduce mkec k6.col -k 1 --copies 1 -o no.col", "needs --copies 3");
  refused("mfasp roundtrip densest network.col -k 6 --copies 2", "relies on the formula");
  write("few.spec", "gnm n=6 m=7 k=3 copies=1\n");
  refused("mfasp corpus build few.spec -o few", "needs known optima");
}

TEST_F(Validate, TakesBlockFormAndKeepsPathsAsText) {
  write("build",
        "printf 'mfasp-blocks 1\\nclass 1 1e12 3\\nend\\n' > \"$2\"; test -f \"$1\" && echo 1e12 "
        "1/2");
  const std::string odd = "export TMPDIR=$PWD/'a b;$(touch x)'; mkdir -p \"$TMPDIR\"; ";
  const Finished run =
      shell(odd + "mfasp validate vertex-cover --build 'sh build {source} \"{graph}\"' -o 'o ut'");
  EXPECT_EQ(run.status, 1) << run.error;
  EXPECT_EQ(json("verify 'o ut/graph.blocks' 'o ut/solution.json'")["cost"], "1000000000000");
  EXPECT_EQ(shell("sh 'o ut/replay.sh'").status, 1);
  EXPECT_FALSE(exists("x"));
  EXPECT_EQ(ok(odd + "ls \"$TMPDIR\""), "");
}

TEST_F(Validate, AProgramThatMisbehavesEndsTheRunAndIsNotLeftRunning) {
  const auto expect = [&](const std::string& program, const std::string& cause) {
    const std::string command =
        "mfasp validate mkec --case-limit 1 --build '" + program + " # {graph}'";
    const Finished run = shell(command);
    EXPECT_EQ(run.status, 2) << command;
    EXPECT_TRUE(contains(run.error, cause));
    EXPECT_TRUE(contains(run.error, "2 vertices, edges 1-2, k = 1"));
  };
  expect("echo sorry >&2; kill -SEGV $$", "status 139. Its last words:\n  sorry");
  expect("setsid sleep 99 & echo $! >> left; sleep 99", "did not end within 1.0 s");
  ok("for pid in $(cat left); do ! kill -0 $pid 2>/dev/null || exit 1; done");
  expect("yes", "more than 1 MB");
  expect("echo one two", "printed 'one two'");
  expect("echo 1 2", "wrote no graph");
  expect("echo p edge 2 5 > {graph}; echo 1 2", "wrote a bad graph: {graph}");
  expect("echo sorry >&2; echo p edge 2 x > {graph}; echo 1 2", ". Its last words:\n  sorry");
  expect("echo \"<= 1 1 <= 2 2\"", "belongs, for numbers b and s; print all else");
  refused("mfasp validate mkec --up-to 3 --larger 1 --build 'echo skip # {graph}'",
          "no case was decided");
  refused("mfasp validate sat", "--build");
}

TEST_F(Validate, ANoticeOnTheProgramsGraphsIsGivenOnce) {
  write("loop.col", "p edge 1 1\ne 1 1\n");
  const Finished run = shell(
      "mfasp validate vertex-cover --up-to 2 --larger 0 --build 'cp loop.col {graph}; echo 0 0'");
  EXPECT_EQ(run.status, 0);
  EXPECT_EQ(std::ranges::count(run.error, '\n'), 1);
  EXPECT_TRUE(contains(run.error, "{graph}: "));
  EXPECT_TRUE(contains(run.error, "(said only once)"));
}

TEST_F(Validate, ASignalGivesNoVerdictAndLeavesNoChild) {
  write("build",
        "grep -q 'p edge 3' $1 && { sleep 99 & echo $! > left; kill -$4 $2; wait; }\n"
        "echo p edge 0 0 > $3; echo 0 0");
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    const Finished run =
        shell(concat("env --default-signal mfasp validate vertex-cover --threads 1 --json "
                     "--build 'sh build {source} $PPID {graph} ",
                     signal, "'"));
    EXPECT_EQ(run.status, 128 + signal);
    EXPECT_TRUE(contains(run.out, R"("holds": false, "cases": 3, "skipped": 0, "open": 1)"));
    EXPECT_TRUE(contains(run.out, "all 3 graphs with up to 2 vertices"));
    ok("! kill -0 $(cat left) 2>/dev/null");
  }
}

TEST_F(Validate, TheTimeLimitEndsABuildOrAStreamThatHangs) {
  refused("mfasp validate sat --time-limit 0.2 --case-limit 9999 --build 'sleep 9999 # {graph}'",
          "no case was decided");
  refused("mkfifo pipe; mfasp validate mkec --time-limit 0.2 --sources pipe",
          "no case was decided");
}

TEST_F(Validate, TakesOneSideOfAClaim) {
  // A triangle costs 1.
  const auto claiming = [&](const std::string& claim) {
    return "validate sat --up-to 3 --larger 0 -o out --build 'printf \"p edge 3 3\\ne 1 2\\ne 2 "
           "3\\ne 1 3\\n\" "
           "> {graph}; echo \"" +
           claim + "\" # {source}'";
  };
  EXPECT_EQ(json(claiming("<= 1 1"))["holds"], "true");
  EXPECT_EQ(json(claiming(">= 1 -1"))["holds"], "true");
  EXPECT_EQ(json(claiming("<= 0.5 0"), 1)["holds"], "false");
  EXPECT_EQ(json(claiming(">= 1 1/2"), 1)["holds"], "false");
  EXPECT_TRUE(contains(read("out/source.cnf"), "p cnf 1 2\n"));
  EXPECT_EQ(shell("sh out/replay.sh").status, 1);
  refused("mfasp " + claiming("< 1 1"), "'<= b s'");
}

TEST_F(Validate, TakesAStreamOfSources) {
  const std::string all_stable = " --build 'cp {source} {graph}; echo 0 0' -o out";
  write("stable.g6", "A_\nBg\nC~\n");
  const auto report = json("validate vertex-cover --sources - <stable.g6" + all_stable);
  EXPECT_EQ(report["answers"], R"({"1": 2, "3": 1})");
  EXPECT_TRUE(contains(report["covered"], "all 3 given sources"));
  EXPECT_EQ(json("validate mkec --sources stable.g6")["cases"], "9");

  // The complete graph on five vertices shrinks to a triangle.
  write("more.g6", "A_\nD~{\n");
  (void)json("validate vertex-cover --sources more.g6" + all_stable, 1);
  EXPECT_TRUE(contains(read("out/source.col"), "p edge 3 3"));
  write("cut.g6", "A_\nD~\n");
  refused("mfasp validate vertex-cover --sources cut.g6" + all_stable, "cut.g6:2");
}

TEST_F(Validate, InfoNamesThePartsOfTheDecomposition) {
  write("graph.txt", "a b\nb c\nc a\na hub\nhub leaf\nhub twig\nu v\n");
  const auto parts = json("info graph.txt --parts");
  EXPECT_EQ(parts["inessential_vertices"], R"(["a", "b", "c", "leaf", "twig"])");
  EXPECT_EQ(parts["tutte_vertices"], R"(["hub"])");
  EXPECT_EQ(parts["component_vertices"], R"([["a", "b", "c"], ["leaf"], ["twig"]])");
}

}  // namespace
}  // namespace mfasp
