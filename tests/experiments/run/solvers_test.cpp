// The ready solvers, and users' commands.
#include <gtest/gtest.h>

#include <vector>

#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/run/solvers/programs.hpp"
#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST(FillIn, QuotesEachValueForWhereItStands) {
  EXPECT_EQ(fill_in(R"(a {x} "{x}" '{x}' {y} {z})", {{"x", "p $q"}, {"y", "{x}"}}),
            R"(a 'p $q' ""'p $q'"" '''p $q''' '{x}' {z})");
}

TEST_F(Runs, AReadySolverIsTreatedLikeTheSameCommandOfAUser) {
  SKIP_WITHOUT("highs");
  build("steiner n=9 variant=sparse\n");
  // The real program, which starts so late that it ends after the limit.
  write("highs", concat("#!/bin/sh\nsleep 0.6; exec ", trim(ok("command -v highs")), " \"$@\""));
  ok("chmod +x highs; PATH=$PWD:$PATH mfasp run 'my corpus' --model source --time-limit 0.5 -j 2 "
     "--solver highs --solver 'own=highs --time_limit {time_limit} --solution_file {answer} "
     "{model}' "
     "-o out");
  const std::vector<Row> rows = table("out/results.csv");
  EXPECT_EQ(rows.at(0)["status"], "timeout");
  for (const char* column : {"status", "cost", "lower_bound", "solver_version"}) {
    EXPECT_NE(rows.at(0)[column], "") << column;
    EXPECT_EQ(rows.at(0)[column], rows.at(1)[column]);
  }
}

TEST_F(Runs, TheReadySolversNeedNothingButTheirNames) {
  build("greedy-trap d=2 copies=1\ntight-tutte-ones k=2\n");
  for (const std::string solver : {"cbc", "clasp", "highs", "scip"}) {
    SKIP_WITHOUT(solver);
    EXPECT_EQ(json(concat("run 'my corpus' --solver ", solver, R"( -o "by 'a \"b )", solver,
                          '"'))["statuses"],
              R"({"optimal": 2})")
        << solver;
  }
  EXPECT_EQ(json("run 'my corpus' --solver cbc --model source -o source")["statuses"],
            R"({"optimal": 1, "refused": 1})");
  ok("mfasp run 'my corpus' -o ours; mfasp report ours by* source -o all");
  for (const char* text : {"6 solvers on 2 instances", "cbc (source)", "cbc (structural)",
                           "greedy-trap d=2 copies=1, seed 1"}) {
    EXPECT_TRUE(contains(read("all/report.html"), text));
  }
  EXPECT_FALSE(exists("Highs.log"));
}

TEST_F(Runs, AMissingProgramStopsTheRunBeforeItStarts) {
  build("steiner n=9\n");
  refused("mfasp run 'my corpus' --solver 'mine=./my-slover {graph} {solution}' -o out",
          "'./my-slover', which is not found");
  refused("mfasp run 'my corpus' --solver cbcc -o out", "did you mean 'cbc'");
  refused("program=$(command -v mfasp); PATH=$PWD $program run 'my corpus' --solver clasp -o out",
          "apt install clasp");
  EXPECT_FALSE(exists("out"));
}

TEST_F(Runs, AnUnknownPlaceholderGetsANotice) {
  build("greedy-trap d=2\n");
  const std::string notices =
      ok("mfasp run 'my corpus' --solver 'mine=true {graph} {solution} {seeds} ${HOME} {a,b}' -o "
         "out 2>&1 > /dev/null");
  EXPECT_TRUE(contains(
      notices, "has {seeds}, which is no placeholder and stays as it is; did you mean 'seed'?"));
  for (const char* known : {"{graph}", "{HOME}", "{a,b}"}) EXPECT_FALSE(contains(notices, known));
}

TEST_F(Runs, TheChecksumIsOfTheProgramAndNotOfItsArguments) {
  write("mine", "#!/bin/sh\n");
  const std::string expected = "sha256:" + ok("chmod +x mine; sha256sum mine").substr(0, 12);
  for (const char* arguments : {"", " --fast {graph}", " --order sort"}) {
    for (const char* prefix : {"", "timeout 5 ", "X=1 "}) {
      EXPECT_EQ(program_checksum({.command = concat(prefix, path("mine"), arguments)}), expected);
    }
  }
}

TEST_F(Runs, SolversNeedANameAndACommandOfTheirOwn) {
  build("greedy-trap d=2\n");
  refused("mfasp run 'my corpus' --solver 'true {graph} {solution}' -o out", "NAME='COMMAND");
  refused("mfasp run 'my corpus' --solver mine= -o out", "NAME='COMMAND");
  refused("mfasp run 'my corpus' --algorithm auto --solver 'auto=true {solution}' -o out",
          "two solvers are named 'auto'");
}

}  // namespace
}  // namespace mfasp
