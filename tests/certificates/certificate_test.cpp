// certify, as a user meets it. test_check.py tries to deceive the checker.
#include <gtest/gtest.h>

#include <string>
#include <utility>

#include "certificates/folder.hpp"
#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/certify.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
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
    EXPECT_TRUE(ok("python3 -I proof/check.py").ends_with(' ' + result["cost"] + '\n'));
    return result["cost"];
  }

  [[nodiscard]] bool argument_is(const std::string& name) const {
    return contains(read("proof/certificate.json"), concat('"', name, '"'));
  }

  /// Runs certify with this script in the place of SCIP. The script finds the real one as $real.
  [[nodiscard]] Finished with_scip(const std::string& script, const std::string& options) const {
    write("scip", concat("#!/bin/bash\nreal=", shell_quoted(find_program("scip").value_or("")),
                         '\n', script, '\n'));
    return shell("chmod +x scip; PATH=$PWD:$PATH mfasp certify network.col " + options);
  }
};

TEST_F(Checker, AgreesWithBruteForceAndRejectsForgeries) {
  SKIP_WITHOUT("python3");
  python_tests("Theory Released Forgeries");
}

TEST_F(Checker, AsksForScipOnlyWhenAProofNeedsIt) {
  SKIP_WITHOUT("python3");
  ok("mkdir bin; cp \"$(command -v mfasp)\" bin; "
     "ln -s \"$(python3 -c 'import sys; print(sys.executable)')\" bin/python3");
  ok("mfasp reduce setcover stations.sets -o r.col; mfasp generate odd-ears n=31 chords=90 -o "
     "e.col");
  refused("PATH=$PWD/bin mfasp certify r.col -o proof", "conda-forge scip");
  EXPECT_FALSE(exists("proof"));
  EXPECT_TRUE(contains(ok("PATH=$PWD/bin mfasp certify e.col -o proof --json"), "components"));
}

TEST_F(Certify, NoMutationPassesForAFalseOptimum) { python_tests("Mutations MutationsOfBounds"); }

TEST_F(Certify, SaysWhichWeightsWereIgnored) {
  write("g.txt", "a b 2\nb c 3\nc a 4\n");
  ok("mfasp reduce mkec g.txt -k 2 -o r.col");
  for (const std::string input : {"g.txt", "r.col.reduction.json"}) {
    const std::string said = json("certify " + input + " -o proof")["ignored"];
    EXPECT_TRUE(contains(said, "the weights"));
    EXPECT_TRUE(contains(read("proof/solution.json"), "\"ignored\": " + said));
    EXPECT_TRUE(contains(read("proof/README.md"), "**Weights were dropped.**"));
    EXPECT_TRUE(contains(ok("python3 proof/check.py"), "Weights were dropped"));
  }
}

TEST_F(Certify, TheNamesAreKept) {
  write("g.csv", "from,to\nAda,\"Lovelace, B\"\n\"Lovelace, B\",=1+1\n=1+1,Ada\n");
  EXPECT_EQ(certified("g.csv"), "1");
  EXPECT_EQ(read("proof/names.csv"), "vertex,name\n1,Ada\n2,\"Lovelace, B\"\n3,'=1+1\n");
}

TEST_F(Certify, AReducedGraphNeedsNoRecord) {
  write("forced.sets", "A: 1 2\nB: 2 3\nC: 3 4\nD: 4 2\nE: 5 4\nF: 6 7\nG: 7 8\nH: 8 6\n");
  for (const char* recipe : {"mkec network.col -k 6", "mkec network.col -k 4 --variant sparse",
                             "setcover forced.sets", "setcover stations.sets --variant sparse"}) {
    ok(concat("mfasp reduce ", recipe, " --shuffle 2 -o r.col; mv r.col.reduction.json record"));
    const std::string by_the_theorem = certified("record");
    EXPECT_EQ(certified("r.col"), by_the_theorem) << recipe;
    EXPECT_TRUE(argument_is("prices")) << recipe;
    EXPECT_TRUE(contains(read("proof/README.md"), "## The price model"));
  }
}

TEST_F(Certify, WherePricesAreTooLowTheStructuralModelProvesIt) {
  // Each of two hubs is joined to all of two triangles, and one of those must be exposed. The price
  // model would expose both at one hub, for 2.5.
  std::string text = "p edge 14 24\n";
  for (const int hub : {1, 8}) {
    for (int corner = 0; corner < 6; ++corner) {
      const int next = corner / 3 * 3 + (corner + 1) % 3;
      text += concat("e ", hub, ' ', hub + 1 + corner, '\n');
      text += concat("e ", hub + 1 + corner, ' ', hub + 1 + next, '\n');
    }
  }
  write("hubs.col", text);
  EXPECT_EQ(certified("hubs.col"), "3");
  EXPECT_TRUE(argument_is("structural"));
}

TEST_F(Certify, TheLibraryCertifiesARecipe) {
  // Three copies of each vertex, and the triangle spans three edges.
  const Graph kite(5, {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}});
  const Certified source = certify(Recipe{Mkec{{kite}, 3}}, path("proof"));
  EXPECT_EQ(source.argument, "source") << source.failure;
  EXPECT_TRUE(ok("python3 -I proof/check.py").ends_with(" 7.5\n"));
  EXPECT_FALSE(exists("proof/names.csv"));
}

TEST_F(Certify, TheFolderIsWhole) {
  EXPECT_EQ(certified("network.col"), "1.5");
  EXPECT_EQ(
      ok("LC_ALL=C ls -A proof"),
      "README.md\ncertificate.json\ncheck.py\ngraph.col\nnames.csv\nproof.vipr\nsolution.json\n");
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
  // Two copies of a graph whose relaxation is not tight, and one that needs the structural model.
  std::string text = "p edge 21 36\n";
  for (const int ends : {12, 13, 15, 17, 23, 26, 35, 37, 47, 57}) {
    text += concat("e ", 14 + ends / 10, ' ', 14 + ends % 10, '\n');
  }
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
  for (const char* part : {"That last step is cited and not checked.", "## The reductions"}) {
    EXPECT_TRUE(contains(read("proof/README.md"), part));
  }

  ok("mfasp reduce mkec network.col -k 6 --copies 2 -o r.col");
  refused("mfasp certify r.col.reduction.json -o other", "--copies");
  EXPECT_TRUE(contains(shell("mfasp certify r.col --time-limit 0.001 -o other").error,
                       "certify its record instead: r.col.reduction.json"));
}

TEST_F(Certify, ASolverThatWillNotStopIsKilled) {
  // The model's constant is 3. So this bound is 1.5 halves, which rounds up to the cost 1.
  const Finished finished =
      with_scip("trap '' TERM; echo ' 1s| 1 | -1.5e+00 | 9 | 1% | unknown'; sleep 600",
                "--time-limit 2 --json -o proof");
  EXPECT_EQ(finished.status, 1);
  EXPECT_TRUE(contains(finished.out, R"("certified": false, "cost": 1.5, "lower_bound": 1,)"));
  EXPECT_FALSE(exists("proof"));
}

TEST_F(Certify, ADisagreementKeepsBothAnswers) {
  const Finished finished =
      with_scip(R"("$real" "$@" | sed '/^Exact Primal Bound/s/:.*/: -99/')", "-o proof");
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
    const Finished finished = with_scip(script, "-o proof");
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

  // A certificate of version 1 is replaced, but it had no names.csv.
  ok("mkdir old; echo '# A certificate from mfasp, version 1' > old/README.md; touch "
     "old/names.csv");
  refused("mfasp certify network.col -o old", "names.csv: a certificate would replace this");
  ok("rm old/names.csv; mfasp certify network.col -o old");
}

TEST_F(Certify, AnImpossibleFolderIsRefusedBeforeAnyProof) {
  const Finished finished =
      with_scip("touch \"$(dirname \"$0\")/started\"", "-o network.col/proof");
  EXPECT_EQ(finished.status, 2);
  EXPECT_TRUE(contains(finished.error, "network.col/proof: cannot write a certificate here"));
  EXPECT_FALSE(exists("started"));
}

TEST_F(Certify, ACopyThatFailsLeavesTheEarlierCertificate) {
  EXPECT_EQ(certified("network.col"), "1.5");
  ok("cp -r proof before; mkdir draft; echo new > draft/README.md; echo new > draft/graph.col");
  // Like a full disk, this stops the copying part way.
  ok("ln -s missing draft/proof.vipr");
  for (const char* folder : {"proof", "new/proof"}) {
    EXPECT_TRUE(contains(error_of([&] { install_certificate(path("draft"), path(folder)); }),
                         "the folder is as it was"));
  }
  ok("diff -r before proof");
  EXPECT_FALSE(exists("new"));
}

}  // namespace
}  // namespace mfasp
