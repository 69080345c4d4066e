// The command `reproduce`, and the folder that it writes.
#include <gtest/gtest.h>

#include <map>
#include <set>
#include <string>

#include "core/fraction.hpp"
#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "mfasp/fraction.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Reproduce = Scratch;

std::string harmless_source(const std::string& claim) {
  if (claim.starts_with("introduction")) {
    // Three triangles, each vertex of which is joined to 10 and to 11.
    std::string text = "p edge 11 27\n";
    for (int v = 1; v <= 9; ++v) {
      text += concat("e ", v, ' ', v % 3 == 0 ? v - 2 : v + 1, "\ne ", v, " 10\ne ", v, " 11\n");
    }
    return text;
  }
  if (claim.starts_with("claim")) return "p hs 3 3\n1 2\n2 3\n1 3\n";
  return "p edge 7 6\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 6\ne 6 7\n";
}

TEST_F(Reproduce, EveryVerdictIsAsExpectedAndEveryWitnessReplays) {
  EXPECT_EQ(json("reproduce --time-limit 2 -o out")["holds"], "true");
  std::map<std::string, std::string> replayed;
  for (const auto& row : table("out/claims.csv")) {
    EXPECT_EQ(row["verdict"], row["expected"]) << row["claim"];
    EXPECT_GT(row.number("instances"), Fraction(0));
    EXPECT_EQ(row["witness"].empty(),
              row["verdict"] == "holds" && !row["claim"].starts_with("search"))
        << row["claim"];
    if (row["witness"].empty()) continue;
    const Finished replay = shell("cd out; " + row["replay"]);
    replayed[row["claim"]] = replay.out;
    EXPECT_EQ(replay.status, row["verdict"] == "fails" ? 1 : 0) << row["replay"] << replay.error;
    if (row["verdict"] != "fails") continue;

    // The same command passes once the witness is a source on which the claim holds.
    EXPECT_TRUE(replay.out.ends_with(concat(" fails: ", row["explanation"], '\n'))) << replay.out;
    // No source with an element to cover meets the first count of the Set Cover graph's vertices.
    if (row["claim"] == "setcover-size-printed") continue;
    write("out/" + row["witness"], harmless_source(row["claim"]));
    const std::string replaced =
        row["claim"] == "mkec-size-printed"
            ? "mfasp reproduce --claim mkec-size-printed -k 1 --source " + row["witness"]
            : row["replay"];
    EXPECT_TRUE(contains(ok("cd out; " + replaced), "holds on this source")) << row["claim"];
  }
  EXPECT_TRUE(contains(replayed["lemma-16-printed"], "5.5"));
  EXPECT_TRUE(contains(replayed["theorem-13-printed"], "at f = 84/73 the cover's ratio is 3"));
  EXPECT_TRUE(contains(replayed["mkec-size-printed"], "607910 vertices"));
  EXPECT_TRUE(contains(replayed["introduction-printed"], "is 1.5, above the bound 1"));
  EXPECT_TRUE(contains(replayed["claim-21-printed"], "at f = 7/3 the cover's ratio is 5"));
  EXPECT_TRUE(contains(replayed["claim-18-printed"], "Z is not empty"));
  EXPECT_TRUE(contains(replayed["setcover-size-printed"], "1503 vertices"));
  refused("mfasp reproduce --claim lemma-11 --source network.col", "these do: ");
  refused("mfasp reproduce --claim lemma-16 --source network.col", "needs -k");
  EXPECT_EQ(table("out/factors.csv").size(), 4U * 3 * 28);
  EXPECT_EQ(table("out/claims.csv").back()["section"], "Our own additions");
  EXPECT_TRUE(
      contains(read("out/report.html"), "with: mfasp reproduce --time-limit 2 -o out --json."));
  for (const auto& row : table("out/claims.csv")) {
    if (row["verdict"] == "fails" && !row["share_of_bound"].empty()) {
      EXPECT_GT(row.number("share_of_bound"), Fraction(1)) << row["claim"];
    }
    if (among(row["claim"], {"search-opt-approx", "search-tutte-ones"})) {
      const Fraction record = parse_fraction(split(row["explanation"], ' ').at(6));
      EXPECT_EQ(row["worst_ratio"], fixed(record.approximate(), 3));
    }
    const bool is_ours = row["title"].starts_with("Our ");
    EXPECT_NE(is_ours, row["title"].starts_with("The paper's ")) << row["claim"];
    EXPECT_TRUE(!is_ours || row["expected"] == "holds") << row["claim"];
  }
  // LaTeX would refuse these characters, or print others for them.
  EXPECT_EQ(shell(R"(LC_ALL=C grep -P '[^ -~]|[#$%&<>\\^_{|}~"]' out/plots/*.txt)").status, 1);
  EXPECT_TRUE(contains(read("out/plots/factors-mkec-sparse.txt"), "no factor is claimed"));
  // The curve of a bound is drawn, but was not measured.
  EXPECT_TRUE(contains(read("out/plots/theorem-1-setcover.gp"), "ln d"));
  EXPECT_EQ(table("out/plots/theorem-1-setcover.csv").size(), 5U * 2);
  EXPECT_EQ(table("out/gap.csv").size(), 9U * 4);
  for (const auto& row : table("out/gap.csv")) {
    EXPECT_EQ(row["size"], row["problem"] == "mkec" ? "10000" : "3000");
    EXPECT_TRUE(row["problem"] == "mkec" ||
                row.number("ratio") >= Fraction(row["d"] == "25" ? 3 : 2, 2))
        << row["instance"];
  }
  EXPECT_GT(table("out/measurements.csv").size(), 1000U);
  EXPECT_NE(contains(read("out/report.html"), "Not drawn"), find_program("gnuplot").has_value());
}

TEST_F(Reproduce, MeasuresTheFactorsOnTheUsersFiles) {
  ok("mfasp generate planted-clique n=30 p=0.3 s=7 -o dense.col");
  const std::string said =
      ok("mfasp reproduce --claim lemma-14 --instances dense.col stations.sets -o out");
  EXPECT_TRUE(contains(said, "The printed MkEC construction breaks 2f on dense.col"));
  std::set<std::string> kinds;
  for (const auto& row : table("out/factors.csv")) {
    kinds.insert(row["problem"] + row["variant"] + row["algorithm"]);
    EXPECT_EQ(row["holds"], "true");
    EXPECT_TRUE(row["within_2f"] == "true" || among(row["variant"], {"paper", "sparse"}));
    EXPECT_TRUE(row["algorithm"] != "auto" || row["cover_ratio"] == "1");
  }
  EXPECT_EQ(kinds.size(), 30U);
  refused("mfasp reproduce dense.col -o out", "files follow --instances");
}

TEST_F(Reproduce, ThoroughTriesTwentyTimesAsManyInstances) {
  ok("mfasp reproduce --claim theorem-1-exact -o quick");
  ok("mfasp reproduce --claim theorem-1-exact --thorough -o thorough");
  EXPECT_EQ(table("quick/claims.csv").at(0)["instances"], "60");
  EXPECT_EQ(table("thorough/claims.csv").at(0)["instances"], "1200");
}

TEST_F(Reproduce, GapRunsTheExperimentOnTheorem1Alone) {
  EXPECT_EQ(json("reproduce --gap --time-limit 0.02 -o out")["claims"], "0");
  EXPECT_FALSE(exists("out/factors.csv"));

  // Four algorithms on nine instances, each with half of the time limit.
  const auto runs = table("out/gap.csv");
  EXPECT_EQ(runs.size(), 9U * 4);
  for (const auto& run : runs) EXPECT_EQ(run["time_limit"], "0.01");
  EXPECT_TRUE(contains(read("out/report.html"), "Theorem 1: hard to approximate"));

  ok("mfasp reproduce --claim theorem-2-tight -o without");
  EXPECT_FALSE(exists("without/gap.csv"));
}

TEST_F(Reproduce, AnInterruptKeepsWhatHasFinished) {
  // The first source is done at once, and the second would take hours.
  ok("mfasp generate uniform elements=600 sets=300 frequency=6 -o hard.hgr");
  const Finished run = shell(
      "timeout --preserve-status -s INT 3 mfasp reproduce --claim lemma-11 --instances "
      "stations.sets hard.hgr --time-limit 3600 -o out --json");
  EXPECT_EQ(run.status, 130);
  EXPECT_TRUE(contains(run.out, R"("holds": false, "interrupted": true)"));
  EXPECT_TRUE(contains(read("out/report.html"), "The run was interrupted"));
  EXPECT_EQ(table("out/factors.csv").at(0)["instance"], "stations.sets");
}

TEST_F(Reproduce, BothConstructionsAreDrawnWithTheirCost) {
  SKIP_WITHOUT("dot");
  ok("mfasp reproduce --claim theorem-13 --claim theorem-17 -o out");
  // Lemma 16 gives k + qx/2 = 1 + 2, and Claim 19 gives n(1 + x/2) = 4.5.
  for (const char* text : {"the source, k = 1", "cost 3 = 1 for exposing 1 component + 4 × ½"}) {
    EXPECT_TRUE(contains(read("out/plots/figure-1.svg"), text));
  }
  const std::string figure = read("out/plots/figure-2.svg");
  EXPECT_TRUE(contains(figure, "cost 4.5 = 3 for exposing 3 components + 3 × ½"));
  // Two of the three elements lie in two sets.
  EXPECT_EQ(ok("grep -c '>dummy<' out/plots/figure-2.svg"), "2\n");
  EXPECT_TRUE(contains(read("out/report.html"), "This optimal stabilizer has cost 4.5"));
}

TEST_F(Reproduce, FourSingletonsBesideTheirUnionMeetTheFactor2f) {
  write("four.sets", "all: 1 2 3 4\na: 1\nb: 2\nc: 3\nd: 4\n");
  ok("mfasp reduce setcover four.sets -o r.col; echo a b c d > cover.txt");
  EXPECT_EQ(json("solve r.col")["cost"], "6");
  EXPECT_EQ(json("map-forward r.col.reduction.json cover.txt -o poor.json")["cost"], "12");
  EXPECT_EQ(json("map-back r.col.reduction.json poor.json")["size"], "4");
}

TEST_F(Reproduce, TheDensestExampleSolvesAReducedGraph) {
  EXPECT_EQ(json("roundtrip densest network.col -k 4")["reduced_graphs"], "1");
}

TEST_F(Reproduce, TheReportOpensInABrowser) {
  SKIP_WITHOUT("chromium");
  if (find_program("chromium").value_or("").starts_with("/snap/")) {
    GTEST_SKIP() << "a snap cannot read temporary folders";
  }
  SKIP_WITHOUT("gnuplot");
  ok("mfasp reproduce --claim theorem-28 --claim 'Claim 21 printed' --claim mkec-size -o out");
  EXPECT_TRUE(read("out/plots/tutte-ones.pdf").starts_with("%PDF"));
  // Alone in a folder, the page has nothing else to load. A script then measures what was drawn.
  ok("mkdir alone; cp out/report.html alone; cat >> alone/report.html <<'END'\n"
     "<script>document.title = [...document.querySelectorAll('figure > svg')].filter(s => "
     "s.getBBox().width > 300).length + ' plots, ' +"
     "document.querySelectorAll('td.good').length + ' hold, ' + document.querySelectorAll('[src], "
     "link').length + ' links'</script>\nEND");
  const std::string page =
      ok("chromium --headless --disable-gpu --disable-quic --no-first-run "
         "--disable-background-networking "
         "--disable-component-update --disable-sync $([ $(id -u) = 0 ] && echo --no-sandbox) "
         "--user-data-dir=$PWD/profile --dump-dom file://$PWD/alone/report.html");
  EXPECT_TRUE(contains(page, "<title>2 plots, 2 hold, 0 links</title>"));
}

TEST_F(Reproduce, WithoutGnuplotTheTablesAreStillWritten) {
  const Finished finished = shell(
      "program=$(command -v mfasp); PATH=/nowhere $program reproduce --claim mkec-size -o out");
  EXPECT_EQ(finished.status, 0);
  EXPECT_TRUE(contains(finished.error, "apt install gnuplot-nox"));
  EXPECT_TRUE(contains(read("out/report.html"), "MkEC size"));
}

}  // namespace
}  // namespace mfasp
