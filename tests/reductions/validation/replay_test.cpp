// replay.sh of a counterexample that a C++ program found.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>

#include "core/index.hpp"
#include "core/linux/process.hpp"
#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/mfasp.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

/// The user's program. Its map back forgets every vertex, until the file "mended" exists.
TEST(ReplayedProgram, DISABLED_Runs) {
  if (std::filesystem::exists("gone")) return;
  const ValidateOptions options{.up_to = 3, .larger = 0};
  const auto zero = [](const Fraction&) { return Fraction(0); };
  (void)validate(
      "vertex-cover",
      [&](const Source&) {
        return Built{Graph(), zero};
      },
      options);

  const Builder build = [&](const Source& source) {
    const Index taken = std::filesystem::exists("mended") ? source.n : 0;
    return Built{Graph(), zero, [=](const auto&) { return indices(taken); }};
  };
  save("vertex-cover", validate("vertex-cover", build, options).counterexample.value(), "o ut");
}

/// A program that catches the end of its replay, and goes on.
TEST(ReplayedProgram, DISABLED_Catches) {
  const Builder build = [](const Source&) {
    return Built{Graph(), [](const Fraction& x) { return x; }};
  };
  std::ofstream caught("caught");
  for (int call = 1; call <= 2; ++call) {
    try {
      (void)validate("vertex-cover", build);
    } catch (const ReplayEnded& ended) {
      caught << (ended.holds ? "holds " : "fails ") << ended.exit_status << ' ';
    }
  }
}

using Replay = Scratch;

std::string running(const std::string& test) {
  return concat(shell_quoted(own_program()),
                " --gtest_also_run_disabled_tests --gtest_filter=ReplayedProgram.DISABLED_", test);
}

TEST_F(Replay, LeavesTheProgramRunning) {
  const std::string replay = "MFASP_REPLAY_VERDICT=verdict MFASP_REPLAY=\"$$ 1 0 source.col\" " +
                             running("Catches") + "; true";
  write("source.col", "p edge 2 1\ne 1 2\n");
  ok(replay);
  EXPECT_EQ(read("verdict"), "1");
  EXPECT_EQ(read("caught"), "fails 101 fails 101 ");

  write("source.col", "p edge 2 0\n");
  ok(replay);
  EXPECT_EQ(read("verdict"), "0");
  EXPECT_EQ(read("caught"), "holds 100 holds 100 ");
}

TEST_F(Replay, GivesItsVerdictIfNothingCatchesItsEnd) {
  ok(running("Runs") + " --gtest_catch_exceptions=0");
  const Finished replay = shell("sh 'o ut/replay.sh'");
  EXPECT_EQ(replay.status, 1);
  EXPECT_EQ(replay.error, "");
}

TEST_F(Replay, TestsTheClaimOfAProgramAgain) {
  ok(running("Runs"));
  const auto replay = [&] { return shell("cd 'o ut'; sh replay.sh"); };
  EXPECT_EQ(replay().status, 1);
  EXPECT_TRUE(contains(replay().out, "maps back to no solution"));

  write("mended", "");
  EXPECT_EQ(replay().status, 0);
  ok("rm mended");
  write("o ut/source.col", "p edge 2 0\n");
  EXPECT_EQ(replay().status, 0);
  write("gone", "");
  EXPECT_EQ(replay().status, 2);
}

TEST_F(Replay, TestsTheClaimOfACommandAgain) {
  (void)json("validate vertex-cover --build 'cp {source} {graph}; echo 0 0' -o out", 1);
  EXPECT_EQ(shell("sh out/replay.sh").status, 1);
  write("out/source.col", "p edge 2 1\ne 1 2\n");
  EXPECT_EQ(shell("sh out/replay.sh").status, 0);
}

}  // namespace
}  // namespace mfasp
