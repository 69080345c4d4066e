// replay.sh of a counterexample that a C++ program found.
#include <filesystem>

#include "mfasp/mfasp.hpp"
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

using Replay = Scratch;

TEST_F(Replay, TestsTheClaimOfAProgramAgain) {
  ok("'" + own_program() + "' --gtest_also_run_disabled_tests --gtest_filter='ReplayedProgram.*'");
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
