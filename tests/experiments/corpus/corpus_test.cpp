// Building a corpus from a spec, and checking it.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/spec.hpp"
#include "experiments/sha256.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Corpus = Scratch;

TEST_F(Corpus, TinyBuildsTwiceToTheSameBytesWithEveryOptimumKnown) {
  const double estimate =
      json("corpus build tiny --dry-run").number("bytes").value_or(0).approximate();
  ok("mfasp corpus build tiny -o a; mfasp corpus build tiny -o b; diff -r a/instances b/instances; "
     "cmp a/manifest.csv b/manifest.csv");
  EXPECT_NEAR(std::stod(ok("cat a/*/* a/manifest.csv | wc -c")) / estimate, 1, 0.1);
  // The columns of the first release keep their bytes.
  std::vector<std::string> released = names_of(manifest_format().columns);
  released.erase(std::ranges::find(released, "version") + 1, released.end());
  write_table("released.csv", released, table("a/manifest.csv"));
  EXPECT_EQ(sha256(read("released.csv")).substr(0, 16), "5f59630d8ba685fa");
  std::set<std::string> families;
  for (const Row& row : table("a/manifest.csv")) {
    families.insert(row["family"]);
    EXPECT_EQ(ok("sha256sum < a/" + row["file"]), row["sha256"] + "  -\n");
    const Row solved = json("solve a/" + row["file"]);
    EXPECT_EQ(solved["cost"], row["optimum"]) << row["family"];
    EXPECT_EQ(solved["optimal"], "true");
    EXPECT_EQ(row["proof"], "exact") << row["family"];
  }
  EXPECT_GE(families.size(), 10U);
  EXPECT_EQ(ok("sed '/^[pe] /d' a/instances/* | wc -l"), "0\n");
  EXPECT_EQ(json("corpus check a")["intact"], "true");
}

TEST_F(Corpus, TheManifestSaysWhatALowerBoundRestsOn) {
  write("my.spec",
        "steiner n=9\nsteiner n=81 variant=sparse prove=0\n"
        "tseitin n=48 d=4 variant=sparse prove=0\nfile network.col\n"
        "gallai-edmonds tutte=100 singletons=50 components=150 p=0.02 prove=0\n");
  ok("mfasp corpus build my.spec -o c");
  std::vector<std::string> found;
  for (const Row& row : table("c/manifest.csv")) {
    found.push_back(row["known_by"] + ": " + row["proof"]);
  }
  EXPECT_EQ(found, (std::vector<std::string>{"published: exact", "published: published",
                                             "construction: exact", "solved: exact",
                                             "bounds only: floating-point"}));
}

TEST_F(Corpus, TheReleasedPresetsKeepTheirLines) {
  EXPECT_EQ(sha256(ok("mfasp corpus spec standard; mfasp corpus spec hard-v1")).substr(0, 16),
            "7d1501d0f935535f");
  EXPECT_EQ(json("corpus build hard --dry-run")["instances"], "12");
}

TEST_F(Corpus, SmallHardHasAtMostTwoThousandEdgesAndIsIntactWithoutItsOptima) {
  ok("mfasp corpus spec small-hard | sed 's/prove=./prove=0/' > my.spec");
  ok("mfasp corpus build my.spec -o c; mfasp corpus check c");
  std::vector<std::string> edges;
  for (const Row& row : table("c/manifest.csv")) {
    edges.push_back(row["edges"]);
    EXPECT_EQ(row["known_by"] + row["optimum"], "bounds only");
  }
  EXPECT_EQ(join(edges, " "), "1008 1152 1248 1344 1440 1536 1920");
}

TEST_F(Corpus, EachCoverOfGapHardNeedsFourGuessesOrMore) {
  for (const Entry& entry : load_spec("gap-hard")) {
    const double s = entry.parameters.whole("s", 1);
    const double d = entry.parameters.whole("d", 1);
    EXPECT_GE(s / d * std::log(entry.parameters.whole("frequency", 1) / (2 * d)), 4) << entry.place;
  }
}

TEST_F(Corpus, APublishedOptimumIsLabelledAndHeldAgainstOurBounds) {
  ok("mfasp generate steiner n=81 -o s.hgr");
  const std::string line = "file s.hgr reduction=setcover variant=sparse prove=0 name=\"A 81\" ";
  write("my.spec", line + "optimum=61\n");
  ok("mfasp corpus build my.spec -o c; mfasp corpus check c");
  const Row row = table("c/manifest.csv").at(0);
  EXPECT_EQ(concat(row["name"], ' ', row["optimum"], ' ', row["known_by"], ' ', row["proof"]),
            "A 81 1110.5 published published");
  for (const auto& [spec, cause] : std::vector<std::pair<std::string, std::string>>{
           {line + "optimum=81", "at most"},
           {line + "optimum=60.5", "a whole number"},
           {"file stations.sets reduction=setcover optimum=1", "at least 2"},
           {"file network.col optimum=7", "at most"},
           {"steiner n=9 optimum=4", "this family's optimum is 5"}}) {
    write("my.spec", spec);
    refused("mfasp corpus build my.spec -o c", cause);
  }
}

TEST_F(Corpus, DroppedCostsAreOnRecordUpToThePack) {
  write("costs.scp", "2 3\n5 1 7\n2 1 2\n2 2 3\n");
  write("my.spec", "file costs.scp reduction=setcover\nfile network.col\n");
  EXPECT_TRUE(contains(json("corpus build my.spec -o c")["ignored"], "cost"));
  const std::vector<Row> rows = table("c/manifest.csv");
  EXPECT_TRUE(contains(rows.at(0)["ignored"], "cost"));
  EXPECT_EQ(rows.at(1)["ignored"], "");
  for (const char* answer : {"record", "solution"}) {
    EXPECT_TRUE(contains(read("c/" + rows.at(0)[answer]), "\"ignored\"")) << answer;
  }
  EXPECT_TRUE(contains(json("corpus pack c -o p")["ignored"], "costs.scp"));
  EXPECT_TRUE(contains(read("p/README.md"), "`costs.scp`. **Weights or costs were dropped**"));
}

TEST_F(Corpus, CheckNamesWhatIsDamaged) {
  ok("mfasp corpus build tiny -o c");
  const std::vector<Row> rows = table("c/manifest.csv");
  ok(concat("cd c; echo 'e 1 2' >> ", rows[0]["file"], "; rm ", rows[1]["record"],
            R"(; sed -i 's/"c": \[/"c": [], "x": [/' )", rows[2]["solution"],
            "; sed -i '5s/,source solved,/,guess,/; $d' manifest.csv"));
  const std::string damaged = json("corpus check c", 1)["damaged"];
  for (const std::string& named :
       {rows[0]["file"] + ": its SHA-256", rows[1]["record"] + ": missing",
        rows[2]["solution"] + ": edge", std::string("manifest.csv:5: the known_by"),
        rows.back()["file"] + " was built but is not listed"}) {
    EXPECT_TRUE(contains(damaged, named));
  }
  EXPECT_EQ(json("corpus build tiny -o c").number("reused"), Fraction(rows.size() - 3));
  EXPECT_EQ(json("corpus check c")["intact"], "true");
}

TEST_F(Corpus, ASpecTakesGridsAndOwnFilesAndNoticesChanges) {
  write("my.spec",
        "# mine\nplanted-clique n=7,8 s=3 seed=1..2\nfile network.col k=3\nfile stations.sets "
        "reduction=setcover copies=1\nfile network.col\n");
  EXPECT_EQ(json("corpus build my.spec -o c")["instances"], "7");
  EXPECT_EQ(table("c/manifest.csv")[5]["source_optimum"], "2");
  ok("sed -i s/n=7,8/n=7,9/ my.spec; echo 'all: hill mill park dock quay fair' >> stations.sets");
  EXPECT_EQ(json("corpus build my.spec -o c")["reused"], "4");
  EXPECT_EQ(table("c/manifest.csv")[5]["source_optimum"], "1");
  EXPECT_EQ(ok("ls c/instances | wc -l; ls c/superseded/*.col | wc -l; mfasp corpus check c"),
            "7\n3\n7 instances, all intact\n");
}

TEST_F(Corpus, ABadSpecIsRefusedBeforeAnythingIsBuilt) {
  write("sets.csv", "set,element\nnorth,a\nnorth,b\nsouth,b\n");
  write("unclear.csv", "Depot,Cost,a,b,c\nnorth,7,1,1,0\nsouth,3,0,1,1\neast,5,1,0,1\n");
  for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
           {"steinr n=9", "did you mean 'steiner'"},
           {"steiner n=10", "power of 3"},
           {"steiner copise=1", "did you mean 'copies'"},
           {"gnp n=9", "reduction=mkec needs k="},
           {"gnp k=1 seed=5..1", "is not a range"},
           {"steiner n=9 n=15", "'n' is given twice"},
           {"steiner 9", "expected NAME=VALUES"},
           {"steiner optimum=five", "optimum must be one number"},
           {"steiner seed=x", "seed must be a whole number"},
           {"steiner k=3", "reduction=setcover takes no k"},
           {"odd-ears form=blocks", "form needs a reduction"},
           {"steiner reduction=mkec", "reduction=mkec is for graphs"},
           {"version 2", "specs of version 1"},
           {"steiner n=9", "repeats one from"},
           {"steiner n=27 variant=paper", "try --variant compact"},
           {"file sets.csv", "add reduction=setcover"},
           {"file unclear.csv reduction=setcover", "is written format=NAME"},
           {"file absent.col", "cannot open"}}) {
    write("bad.spec", "steiner n=9\n" + line);
    refused("mfasp corpus build bad.spec -o c", "bad.spec:2: ");
    refused("mfasp corpus build bad.spec -o c", cause);
    EXPECT_FALSE(exists("c"));
  }
}

TEST_F(Corpus, BuildResumesAfterAKill) {
  // The middle instance waits a second for a proof that does not come, which gives the kill time.
  write("slow.spec", "steiner n=9\nsteiner n=135 copies=1 prove=1\ngreedy-trap d=2\n");
  ok("mfasp corpus build slow.spec -o c & until ls c/answers/*.receipt.csv; do sleep 0.02; done; "
     "kill -9 $!; wait || true");
  EXPECT_FALSE(exists("c/manifest.csv"));
  EXPECT_EQ(json("corpus build slow.spec -o c")["reused"], "1");
  EXPECT_EQ(ok("ls -A c/instances | wc -l; mfasp corpus check c"), "3\n3 instances, all intact\n");
  EXPECT_EQ(table("c/manifest.csv")[1]["optimum"], "3066.5");
}

TEST_F(Corpus, AQuotedPathKeepsItsNoBreakSpace) {
  ok("cp network.col 'my\u00A0network.col'");
  write("my.spec", "file \"my\u00A0network.col\"\n");
  ok("mfasp corpus build my.spec -o c; mfasp corpus check c");
  EXPECT_EQ(table("c/manifest.csv").at(0)["parameters"], "file=my\u00A0network.col");
}

TEST_F(Corpus, ASpecMayBePastedFromAWebPage) {
  write("my.spec",
        "\uFEFFgreedy-trap\u00A0d=2\r\n\uFEFFfile \"network.col\"\u00A0name=\"a\u00A0b\" "
        "encoding=utf-8\r\n");
  ok("mfasp corpus build my.spec --encoding utf-8 -o c; mfasp corpus pack c -o p");
  ok("cp p/corpus.spec .; mfasp corpus build corpus.spec -o d; cmp c/manifest.csv d/manifest.csv");
  EXPECT_TRUE(contains(table("c/manifest.csv").at(1)["parameters"], " encoding=utf-8"));
}

TEST_F(Corpus, CheckNamesACellThatCannotBeReadAndARowThatIsRepeated) {
  write("my.spec", "greedy-trap d=2\n");
  ok("mfasp corpus build my.spec -o c; sed -i '2p; 2s/,d=2,1,/,d=2,one,/' c/manifest.csv");
  const std::string damaged = json("corpus check c", 1)["damaged"];
  EXPECT_TRUE(contains(damaged, "manifest.csv:3: column seed: 'one' is not a whole number"));
  EXPECT_TRUE(contains(damaged, "is listed twice"));
  refused("mfasp run c -o out", "manifest.csv:3: column seed");
  refused("rm c/manifest.csv; mfasp corpus check c", "makes or finishes a corpus");
}

}  // namespace
}  // namespace mfasp
