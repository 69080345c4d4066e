// The real program on real files.
#include <gtest/gtest.h>

#include <array>
#include <vector>

#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Program = Scratch;

TEST_F(Program, RoundTripsGiveTheKnownOptima) {
  write("k4.txt", "a b\na c\na d\nb c\nb d\nc d\n");
  write("figure2.sets", "S1: 1 2\nS2: 2 3\nS3: 1 2 3\n");
  write("forced.sets", "only: a\nother: b\n");
  ok("mfasp generate steiner -n 15 -o a15.hgr");
  const std::vector<std::array<std::string, 3>> cases{
      {"mkec k4.txt -k 1", "4", "2"},
      {"mkec k4.txt -k 1 --variant paper", "5.5", "2"},
      {"setcover figure2.sets --variant paper", "4.5", "1"},
      {"setcover a15.hgr", "192.5", "9"},
      {"setcover forced.sets", "0", "2"}};
  for (const auto& [arguments, cost, size] : cases) {
    const Row row = json("roundtrip " + arguments + " --shuffle 3");
    EXPECT_EQ(concat(row["stabilizer_cost"], ' ', row["size"], ' ', row["source_optimum"], ' ',
                     row["optimal"], ' ', row["holds"]),
              concat(cost, ' ', size, ' ', size, " true true"))
        << arguments;
  }
  const Row poor =
      json("roundtrip setcover stations.sets --algorithm tutte-ones --stats -o kept.col");
  EXPECT_TRUE(contains(poor["stats"], "seconds.matching"));
  EXPECT_EQ(json("verify kept.col kept.col.solution.json")["cost"], poor["stabilizer_cost"]);
  EXPECT_EQ(poor["f"], "1.75");
  EXPECT_EQ(poor["bound"], "3.5");
}

TEST_F(Program, TheStepsWorkApartInEveryFormat) {
  for (const std::string graph :
       {"r.col", "r.txt.gz", "r.csv", "r.graph", "r.mtx", "r.graphml", "r.s6"}) {
    ok(concat("mfasp reduce setcover stations.sets --shuffle 5 -o ", graph,
              "; mfasp solve - -o s.json < ", graph));
    EXPECT_EQ(json("verify " + graph + " s.json")["cost"], "12");
    ok(concat("mv ", graph,
              ".reduction.json record; mfasp map-back record s.json --json > cover.json"));
    EXPECT_TRUE(contains(read("cover.json"), R"("size": 2, "stabilizer_cost": 12)")) << graph;
    EXPECT_EQ(json("map-forward record cover.json -o f.json")["cost"], "12");
    EXPECT_EQ(json("verify " + graph + " f.json")["valid"], "true");
  }
  EXPECT_EQ(json("map-forward record <(echo north south east) -o f.json")["cost"], "15");
  refused("echo north | mfasp map-forward record - -o g.json", "do not cover element 'dock'");
  refused("echo nroth | mfasp map-forward record - -o g.json",
          "standard input:1: the source has no set 'nroth'");
  refused(
      "mfasp reduce setcover stations.sets --shuffle 6 -o o.s6 >&2; mfasp map-back "
      "o.s6.reduction.json s.json",
      "not a feasible solution for this graph");
}

TEST_F(Program, ARecordThatDoesNotFollowFromItsSourceIsRefused) {
  ok("mfasp reduce mkec network.col -k 6 -o r.col; mfasp solve r.col -o s.json");
  const auto edited = [](const std::string& change) {
    return "sed '" + change + "' r.col.reduction.json > edited; mfasp map-back edited s.json";
  };
  refused(edited(R"(s/"k": 6/"k": 7/)"), "edited: the record is damaged");
  refused(edited(R"(s/"k": 6/"k": 600/)"), "edited: k must be from 1");
  refused(edited(R"(s/"mkec"/"clique"/)"), "the problem 'clique' is unknown");
}

TEST_F(Program, ACoverAndASolutionMayBeSavedInAnotherEncoding) {
  write("russian.sets", "\u0410: 1 2\n\u0411: 2 3\n\u0412: 1 3\n");
  write("cover.txt", "\x80 \x82\r\n");
  ok("mfasp reduce setcover russian.sets -o r.col");
  ok("mfasp map-forward r.col.reduction.json cover.txt --encoding cp866 -o s.json");
  ok("iconv -f utf-8 -t utf-16 s.json > wide.json");
  EXPECT_EQ(json("map-back r.col.reduction.json wide.json")["cover"], "[\"\u0410\", \"\u0412\"]");
}

TEST_F(Program, FilesOfFormatVersionOneStillOpen) {
  const std::string stored = "'" + source_path("tests/cli/version_1") + "'/";
  EXPECT_EQ(json(concat("map-back ", stored, "mkec.reduction.json ", stored,
                        "mkec.solution.json"))["cover"],
            R"(["a", "b", "c"])");
  EXPECT_EQ(json(concat("map-back ", stored, "setcover.reduction.json ", stored,
                        "setcover.solution.json"))["cover"],
            R"(["S3", "S4"])");
  ok("cp -r " + stored + "corpus " + stored +
     "results .; mfasp corpus check corpus; mfasp report results");
  EXPECT_EQ(json("corpus build " + stored + "corpus.spec -o corpus")["reused"], "2");
}

TEST_F(Program, VerifyChecksOtherPeoplesSolutions) {
  write("k3.txt", "1 2\n2 3\n1 3\n");
  const auto verify = [&](const std::string& solution, int status,
                          const std::string& options = "") {
    write("s.json", solution);
    return json("verify k3.txt s.json " + options, status);
  };
  EXPECT_EQ(verify(R"({"c": [["2", "3", "4/3"], ["1", "2", 0.25]]})", 0)["exact_cost"], "19/12");
  EXPECT_EQ(json("normalize k3.txt s.json -o n.json")["cost"], "1");
  EXPECT_TRUE(contains(verify(R"({"c": []})", 1)["reason"],
                       "matching is worth 1, but a minimum fractional vertex cover is worth 1.5"));
  EXPECT_EQ(verify(R"({"c": [["2", "3", 0.9999999]]})", 1)["valid"], "false");
  EXPECT_EQ(verify(R"({"c": [["2", "3", 0.9999999], ["1", "2", -1e-44]]})", 0,
                   "--tolerance 1e-6")["valid"],
            "true");
  EXPECT_EQ(json("normalize k3.txt s.json --tolerance 1e-6 -o n.json")["cost"], "1");
  EXPECT_EQ(verify(R"({"c": [["2", "3", 0.99]]})", 1, "--tolerance 1e-6")["valid"], "false");
  EXPECT_TRUE(contains(verify(R"({"c": [["2", "3", 1]], "matching": [["1", "2"]]})", 1)["reason"],
                       "exposed"));
}

TEST_F(Program, TheCensusOfSevenVerticesIsReproduced) {
  SKIP_WITHOUT("nauty-geng");
  EXPECT_EQ(json("solve <(nauty-geng -qc 7) --summary")["histogram"],
            "[[0, 226], [0.5, 200], [1, 357], [1.5, 48], [2, 21], [3, 1]]");
  EXPECT_EQ(ok("nauty-geng -qc 5 | mfasp solve - --json | wc -l"), "21\n");
}

TEST_F(Program, CtrlCReturnsTheBestSolutionAndAKillLeavesNoChild) {
  ok("mfasp generate steiner -n 135 -o s.hgr; mfasp reduce setcover s.hgr --copies 1 -o r.col");
  const std::string start =
      "set -m; mfasp solve r.col --json -o s.json & solver=$!\n"
      "until child=$(grep -ls \"^PPid:.$solver$\" /proc/[0-9]*/status); [ -n \"$child\" ]; do "
      "sleep 0.05; done\n";
  EXPECT_TRUE(contains(ok(start + "kill -INT $solver; wait $solver; test ! -e $child"),
                       R"("optimal": false)"));
  EXPECT_EQ(json("verify r.col s.json")["valid"], "true");
  ok("rm s.json;" + start +
     "kill -9 $solver; while grep -qs '^State:.[^Z]' $child; do sleep 0.05; done; test ! -e "
     "s.json");
}

TEST_F(Program, AFailedWriteLeavesNothingBehind) {
  write("out.col", "precious");
  refused("ulimit -f 8; mfasp reduce mkec network.col -k 6 -o out.col",
          "out.col: cannot write: File too large");
  refused("mfasp reduce mkec network.col -k 99 -o out.col", "k must be from 1");
  refused("mfasp convert network.col -o /dev/full", "No space left");
  refused("mfasp info network.col > /dev/full", "standard output: cannot write");
  refused("mfasp reduce mkec network.col -k 12 -o - --record r.json | true", "Broken pipe");
  refused("mfasp solve network.col -o network.col", "would replace this input");
  refused("mfasp reduce mkec network.col -k 6 -o r.col --record network.col",
          "would replace this input");
  refused("mfasp solve network.col -o absent/s.json", "absent/s.json: cannot write");
  EXPECT_EQ(ok("cat out.col; ls -A"),
            "preciousnetwork.col\nout.col\nroundtrip.cpp\nstations.sets\n");
}

TEST_F(Program, SlipsGetASuggestion) {
  refused("mfasp slove network.col", "did you mean 'solve'?");
  refused("mfasp solve network.col --time-limt 3", "did you mean '--time-limit'?");
  refused("mfasp solve network.col --time 3", "unknown option '--time'");
  refused("mfasp solve network.col -json", "did you mean '--json'?");
  refused("mfasp solve network.col --algorithm heuristik", "did you mean 'heuristic'?");
  refused("mfasp solve network.col --time-limit soon", "number of seconds");
  refused("mfasp solve network.col -o --json", "needs its SOLUTION");
  refused("mfasp solve", "usage: mfasp solve GRAPH");
  refused("mfasp roundtrip mkec network.col", "needs -k");
  refused("mfasp roundtrip mkec network.col -k -1", "whole number");
  refused("mfasp roundtrip mkec network.col -k 2 --variant compact", "repaired, paper");
  refused("mfasp roundtrip mkec stations.sets -k 2", "this is a set system");
  refused("mfasp info absent.col", "absent.col: cannot open");
}

TEST_F(Program, PicturesShowThePartsAndKeepNamesAsText) {
  SKIP_WITHOUT("dot");
  write("odd.csv", "Source,Target\n<b>,\"a\"\"]; x\\N\"\n<b>,&c\n&c,\"a\"\"]; x\\N\"\n");
  ok("mfasp solve odd.csv -o s.json; mfasp draw odd.csv s.json -o p.svg; mfasp draw odd.csv -o "
     "p.pdf");
  for (const char* text : {"&lt;b&gt;", "]; x\\N<", "y=0<", "+1<", "Tutte set"}) {
    EXPECT_TRUE(contains(read("p.svg"), text));
  }
  EXPECT_TRUE(read("p.pdf").starts_with("%PDF"));
  ok("mfasp reduce setcover stations.sets -o r.col; mfasp solve r.col -o s.json; mfasp draw "
     "r.col.reduction.json s.json -o p.svg");
  for (const char* text : {">north<", "y=1", ">hill<"}) EXPECT_TRUE(contains(read("p.svg"), text));
  refused("mfasp reduce mkec network.col -k 6 -o r.col >&2; mfasp draw r.col -o q.svg",
          "too large to draw");
  ok("mfasp draw r.col.reduction.json -o q.svg");
}

}  // namespace
}  // namespace mfasp
