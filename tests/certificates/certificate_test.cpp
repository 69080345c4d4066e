// certify, as a user meets it. test_check.py tries to deceive the checker.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <utility>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Checker : public Scratch {
 protected:
  void python_tests(const std::string& names) const {
    ok(concat("python3 -B ", shell_quoted(source_path("tests/certificates/test_check.py")), ' ',
              names));
  }
};

class Certify : public Checker {
 protected:
  void SetUp() override {
    Scratch::SetUp();
    SKIP_WITHOUT("scip");
    SKIP_WITHOUT("python3");
  }

  /// Certifies into the folder proof. Returns the optimum, on which certify and check.py must
  /// agree.
  [[nodiscard]] std::string certified(const std::string& input) const {
    const Row result = json("certify " + input + " -o proof");
    EXPECT_EQ(result["certified"], "true");
    EXPECT_TRUE(ok("python3 proof/check.py").ends_with(' ' + result["cost"] + '\n'));
    return result["cost"];
  }

  /// Runs certify with this script in the place of SCIP. The script finds the real one as $real.
  [[nodiscard]] Finished with_scip(const std::string& script, const std::string& options) const {
    write("scip", concat("#!/bin/bash\nreal=", shell_quoted(find_program("scip").value_or("")),
                         '\n', script, '\n'));
    return shell("chmod +x scip; PATH=$PWD:$PATH mfasp certify network.col -o proof " + options);
  }
};

TEST_F(Checker, AgreesWithBruteForceAndRejectsForgeries) {
  SKIP_WITHOUT("python3");
  python_tests("Theory Forgeries");
}

TEST_F(Checker, IsShort) {
  EXPECT_LE(std::ranges::count(file_text(source_path("certificates/check.py")), '\n'), 400);
}

TEST_F(Checker, SaysHowToGetScip) {
  refused("cp \"$(command -v mfasp)\" .; PATH=$PWD ./mfasp certify network.col -o proof",
          "conda-forge scip");
  EXPECT_FALSE(exists("proof"));
}

TEST_F(Certify, NoMutationPassesForAFalseOptimum) { python_tests("Mutations"); }

TEST_F(Certify, SaysWhichWeightsWereIgnored) {
  write("g.txt", "a b 2\nb c 3\nc a 4\n");
  ok("mfasp reduce mkec g.txt -k 2 -o r.col");
  for (const std::string input : {"g.txt", "r.col.reduction.json"}) {
    const std::string said = json("certify " + input + " -o proof")["ignored"];
    EXPECT_TRUE(contains(said, "the weights"));
    EXPECT_TRUE(contains(read("proof/solution.json"), "\"ignored\": " + said));
    ok("python3 proof/check.py");
  }
}

TEST_F(Certify, TheFolderIsWhole) {
  EXPECT_EQ(certified("network.col"), "1.5");
  EXPECT_EQ(ok("LC_ALL=C ls proof"), "README.md\ncheck.py\ngraph.col\nproof.vipr\nsolution.json\n");
  EXPECT_EQ(read("proof/check.py"), file_text(source_path("certificates/check.py")));
  EXPECT_EQ(json("verify proof/graph.col proof/solution.json")["cost"], "1.5");
  const std::string readme = read("proof/README.md");
  for (const char* part : {"`graph.col` is 1.5.", "## What you still trust", "∎"}) {
    EXPECT_TRUE(contains(readme, part));
  }
  EXPECT_FALSE(contains(readme, "--time-limit"));
  EXPECT_FALSE(contains(readme, "]("));
}

TEST_F(Certify, DegenerateGraphsCostNothing) {
  for (const char* text : {"p edge 0 0\n", "p edge 1 0\n", "p edge 3 2\ne 1 2\ne 2 3\n"}) {
    write("small.col", text);
    EXPECT_EQ(certified("small.col"), "0");
  }
}

TEST_F(Certify, PartsThatNeedASearchGetProofsOfTheirOwn) {
  // Two copies of a graph whose relaxation is not tight, and a vertex on its own.
  std::string text = "p edge 15 26\n";
  for (const int first : {0, 7}) {
    for (const int ends : {14, 15, 16, 17, 23, 25, 26, 27, 34, 35, 45, 46, 67}) {
      text += concat("e ", first + ends / 10, ' ', first + ends % 10, '\n');
    }
  }
  write("parts.col", text);
  EXPECT_EQ(certified("parts.col"), json("solve parts.col")["cost"]);
  ASSERT_TRUE(exists("proof/proof-2.vipr"));
  EXPECT_EQ(shell("rm proof/proof-2.vipr; python3 proof/check.py").status, 1);

  // None of its files may stay in the next certificate.
  EXPECT_EQ(certified("network.col"), "1.5");
  EXPECT_FALSE(exists("proof/proof-2.vipr"));
}

TEST_F(Certify, ARecordGivesTheOptimumOfItsGraph) {
  write("forced.sets", "A: 1 2\nB: 2 3\nC: 3 4\nD: 4 2\nE: 5 4\nF: 6 7\nG: 7 8\nH: 8 6\n");
  for (const char* recipe :
       {"mkec network.col -k 6", "mkec network.col -k 2 --variant paper",
        "mkec network.col -k 4 --variant sparse --copies 2", "setcover forced.sets --variant paper",
        "setcover forced.sets --copies 2", "setcover stations.sets --variant sparse"}) {
    ok(concat("mfasp reduce ", recipe, " -o r.blocks"));
    EXPECT_EQ(certified("r.blocks.reduction.json"), json("solve r.blocks")["cost"]) << recipe;
  }
  EXPECT_TRUE(contains(read("proof/README.md"), "That last step is cited and not checked."));

  ok("mfasp reduce mkec network.col -k 6 --copies 2 -o r.col");
  refused("mfasp certify r.col.reduction.json -o other", "--copies");
  EXPECT_TRUE(contains(shell("mfasp certify r.col --time-limit 0.1 -o other").error,
                       "certify its record instead: r.col.reduction.json"));
}

TEST_F(Certify, ASolverThatWillNotStopIsKilled) {
  // The model's constant is 3. So this bound is 1.5 halves, which rounds up to the cost 1.
  const Finished finished =
      with_scip("trap '' TERM; echo ' 1s| 1 | -1.5e+00 | 9 | 1% | unknown'; sleep 600",
                "--time-limit 2 --json");
  EXPECT_EQ(finished.status, 1);
  EXPECT_TRUE(contains(finished.out, R"("certified": false, "cost": 1.5, "lower_bound": 1})"));
  EXPECT_FALSE(exists("proof"));
}

TEST_F(Certify, ADisagreementKeepsBothAnswers) {
  const Finished finished =
      with_scip(R"("$real" "$@" | sed '/^Exact Primal Bound/s/:.*/: -99/')", "");
  EXPECT_EQ(finished.status, 1);
  EXPECT_TRUE(contains(finished.error, "DISAGREE"));
  EXPECT_TRUE(exists("proof/failed-attempt/solution.json"));
  EXPECT_TRUE(contains(read("proof/failed-attempt/scip/scip.sol"), "objective value"));
  EXPECT_EQ(ok("ls proof"), "failed-attempt\n");
}

TEST_F(Certify, AFaultySolverGivesNoCertificateAndLeavesTheEarlierOne) {
  EXPECT_EQ(certified("network.col"), "1.5");
  for (const auto& [script, message] :
       {std::pair(R"("$real" "$@"; sed -i 's/{ lin [0-9]* [^}]*/{ sol /' proof.vipr)", "rests on"),
        {"echo 'SCIP version 8.0.3'", "version 10"}}) {
    const Finished finished = with_scip(script, "");
    EXPECT_EQ(finished.status, 1);
    EXPECT_TRUE(contains(finished.error, message));
    EXPECT_TRUE(contains(finished.error, "of an earlier run"));
    ok("python3 proof/check.py");
  }
}

TEST_F(Certify, OtherFilesAreNotReplaced) {
  write("README.md", "mine");
  refused("mfasp certify network.col -o .", "README.md: a certificate would replace this");
  refused("mfasp certify network.col -o README.md", "a certificate is a folder");
  EXPECT_EQ(read("README.md"), "mine");
}

}  // namespace
}  // namespace mfasp
