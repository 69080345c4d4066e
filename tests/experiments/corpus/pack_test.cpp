// A pack, as a competition would take it: through the real solvers, and with no help from mfasp.
#include <gtest/gtest.h>

#include <vector>

#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Packs : public Scratch {
 protected:
  void SetUp() override {
    Scratch::SetUp();
    write("my.spec",
          "greedy-trap d=2 variant=sparse form=blocks\ngnm n=5 m=6 k=3 variant=sparse\n"
          "file network.col name=\"my network\" credit=\"Drawn for the manual.\"\n");
    ok("mfasp corpus build my.spec -o c");
  }

  /// The optimum that a real solver finds. With `fixed`, only the packed solution is allowed.
  std::string optimum_of(const Row& row, bool fixed) {
    if (row["format"] == "mps") {
      ok("zcat p/" + row["file"] + " > m.mps");
      if (fixed) {
        ok(R"(awk 'FNR == NR { value[$1] = $2; next } $1 == "UP" { printf " FX bound     %-10s%g\n", $3, value[$3]; next } 1' p/)" +
           row["solution"] + " m.mps > fixed; mv fixed m.mps");
      }
      ok("cbc m.mps solve solution m.sol");
      return ok(R"(awk '/^Optimal/ { printf "%g", $NF }' m.sol)");
    }
    const std::string literals =
        "sed -n 's/^v //p' p/" + row["solution"] + R"( | tr ' ' '\n' | sed -E )";
    ok("xzcat p/" + row["file"] + " > m");
    if (fixed && row["format"] == "opb") {
      ok(literals + R"('s/^x.*/+1 & = 1 ;/; s/^-(x.*)/+1 \1 = 0 ;/' >> m)");
    }
    if (fixed && row["format"] == "old-wcnf") {
      ok(literals + R"sh("s/.*/$(awk '/^p/ { print $5 }' m) & 0/" >> m)sh");
    }
    return ok(
        R"({ clasp --opt-strategy=usc m || true; } | awk '/^o / { o = $2 } END { printf o }')");
  }
};

TEST_F(Packs, EachModelHasTheStatedOptimumAndItsSolutionTheStatedValue) {
  SKIP_WITHOUT("cbc");
  SKIP_WITHOUT("clasp");
  ok("mfasp corpus pack c --model structural --model roots --model source --model-format mps "
     "--model-format opb --model-format wcnf --model-format old-wcnf -o p; cd p; sha256sum -c "
     "SHA256SUMS");
  const std::vector<Row> rows = table("p/instances.csv");
  EXPECT_EQ(rows.size(), 8U * 4);
  for (const Row& row : rows) {
    SCOPED_TRACE(row["file"]);
    const std::string stem = split(split(row["graph"], '/').back(), '.').front();
    const std::string input = row["model"] == "source"
                                  ? concat("c/answers/", stem, ".reduction.json")
                                  : "c/" + row["graph"];
    EXPECT_EQ(json(concat("import ", input, " p/", row["solution"], " --model ", row["model"],
                          " -o s.json"))["objective"],
              row["optimum"]);
    if (row["format"] == "wcnf") continue;
    EXPECT_EQ(optimum_of(row, false), row["optimum"]);
    EXPECT_EQ(optimum_of(row, true), row["solution_value"]);
  }
}

TEST_F(Packs, NamesTellTheInstanceAndTheSpecBuildsItAgain) {
  ok("mfasp corpus pack c -o p");
  EXPECT_EQ(ok("ls p/instances"),
            "gnm_m6_n5_k3_sparse_seed1.structural.mps.gz\n"
            "greedy-trap_d2_blocks_sparse_seed1.structural.mps.gz\n"
            "my-network.structural.mps.gz\n");
  for (const char* part : {"a(v) <= b(w)", "arXiv:1608.06797", "MIT", "Drawn for the manual."}) {
    EXPECT_TRUE(contains(read("p/README.md"), part));
  }
  ok("cp p/corpus.spec .; mfasp corpus build corpus.spec -o d; mfasp corpus pack d -o q; diff -r p "
     "q");
}

TEST_F(Packs, TheReadmeTellsOfTheReductionsAndKeepsTextAsText) {
  write("my.spec", read("my.spec") + "steiner n=3 name=\"a`b\" credit=\"<b>[x](y) *z*\"\n");
  ok("mfasp corpus build my.spec -o c; mfasp corpus pack c -o p");
  for (const char* part : {"In `mkec sparse`", "In `setcover compact`", "the reduction mkec sparse",
                           "model is the encoding's", R"(&lt;b&gt;\[x\](y) \*z\*)"}) {
    EXPECT_TRUE(contains(read("p/README.md"), part));
  }
  EXPECT_FALSE(contains(read("p/README.md"), "mkec paper"));
  EXPECT_EQ(ok("zcat p/instances/a-b.* > m; head -1 m"), "NAME          a-b.structural\n");
}

TEST_F(Packs, TheReadmeCarriesTheSolversTimes) {
  ok("mfasp run c --algorithm auto --solver 'a|b=false' -o r; mfasp corpus pack c --results r -o "
     "p");
  const std::string readme = read("p/README.md");
  EXPECT_TRUE(contains(readme, "| Instance | auto | a\\|b |"));
  for (const Row& row : table("r/results.csv")) {
    if (row["solver"] == "auto") {
      EXPECT_TRUE(contains(readme, "` | " + row["seconds"] + " | crash |\n"));
    }
  }

  write("other.spec", "steiner n=3\n");
  refused("mfasp corpus build other.spec -o d >&2; mfasp corpus pack d --results r -o q",
          "none of these runs");
  EXPECT_FALSE(exists("q"));
}

TEST_F(Packs, AnArchiveHoldsWhatTheFolderWould) {
  ok("mfasp corpus pack c -o p; mfasp corpus pack c -o q.tar.gz; tar xf q.tar.gz; diff -r p q");
  SKIP_WITHOUT("python3");
  ok("mfasp corpus pack c -o z.zip; python3 -m zipfile -e z.zip .; diff -r p z");
}

TEST_F(Packs, OneThatWasCutOffIsMadeAgain) {
  ok("mfasp corpus pack c -o p; cp -r p q; rm q/SHA256SUMS q/README.md q/solutions/my-*");
  refused("touch q/instances/mine.gz; mfasp corpus pack c -o q", "new or empty folder");
  ok("rm q/instances/mine.gz; mfasp corpus pack c -o q; diff -r p q");
  refused("mfasp corpus pack c -o q", "new or empty folder");
}

TEST_F(Packs, FilesThatShareANameKeepTheirOwn) {
  write("my.spec", "file network.col name=ours\nfile stations.sets reduction=setcover name=ours\n");
  EXPECT_EQ(
      ok("mfasp corpus build my.spec -o d >&2; mfasp corpus pack d -o p >&2; ls p/instances"),
      "ours_network_seed1.structural.mps.gz\nours_stations_setcover_seed1.structural.mps.gz\n");
}

TEST_F(Packs, TheCompetitionsHeaderIsAFormatOfItsOwn) {
  // The objective is the widest line, with a sum of 9. One equation fixes the last column.
  write("my.spec", "file sets.hgr reduction=setcover variant=sparse\n");
  write("sets.hgr", "p hs 9 3\n1 2 3\n4 5 6\n7 8 9\n");
  ok("mfasp corpus build my.spec -o d; mfasp corpus pack d --model source --model-format pb24 -o "
     "p");
  EXPECT_EQ(ok("xzcat p/instances/* > m.opb; head -1 m.opb"),
            "* #variable= 10 #constraint= 4 #equal= 1 intsize= 4\n");
}

TEST_F(Packs, ThePlainModelGetsItsHalves) {
  ok("mfasp corpus pack c --model plain -o p");
  for (const Row& row : table("p/instances.csv")) EXPECT_EQ(row["solution_value"], row["optimum"]);
}

TEST_F(Packs, NothingIsOverwrittenAndNothingDamagedIsPacked) {
  refused("mkdir p; echo mine > p/README.md; mfasp corpus pack c -o p", "new or empty folder");
  EXPECT_EQ(read("p/README.md"), "mine\n");
  refused("mfasp corpus pack c --model kernel -o q", "pack the structural");
  refused("rm c/answers/*.solution.json; mfasp corpus pack c -o q", "missing");
}

}  // namespace
}  // namespace mfasp
