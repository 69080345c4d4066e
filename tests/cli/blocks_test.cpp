// The program on graphs in block form.
#include <gtest/gtest.h>

#include <utility>
#include <vector>

#include "core/text.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using BlockFiles = Scratch;

TEST_F(BlockFiles, TheStepsWorkApartAndAgreeWithTheExpansion) {
  ok("mfasp reduce setcover stations.sets --shuffle 5 -o r.blocks; mfasp convert r.blocks -o "
     "r.col");
  EXPECT_EQ(json("info r.blocks").values, json("info r.col").values);
  EXPECT_EQ(json("solve r.blocks -o s.json")["cost"], "12");
  ok("mfasp convert r.blocks s.json -o whole.json; mfasp solve r.col -o direct.json");
  EXPECT_EQ(json("verify r.col whole.json")["cost"], "12");
  for (const std::string solution : {"s.json", "whole.json", "direct.json"}) {
    EXPECT_EQ(json("verify r.blocks " + solution)["valid"], "true");
    EXPECT_EQ(json("normalize r.blocks -o n.json " + solution)["cost"], "12");
    EXPECT_EQ(json("map-back r.blocks.reduction.json " + solution)["size"], "2");
    ok("mfasp draw r.blocks.reduction.json -o r.dot " + solution);
  }
  EXPECT_EQ(json("map-forward r.blocks.reduction.json <(echo north south east) -o f.json")["cost"],
            "15");
  EXPECT_EQ(json("verify r.blocks f.json")["cost"], "15");
  EXPECT_EQ(json("export r.blocks -o b.lp").values, json("export r.col -o c.lp").values);
  ok("sed 's/\"cost\": 12/\"cost\": 11/' s.json > lie.json");
  EXPECT_TRUE(contains(json("verify r.blocks lie.json", 1)["reason"], "states a cost of 11"));
  refused("mfasp verify r.col s.json", "expand it with");
  refused("mfasp convert r.blocks -o r.col --max-edges 10", "raise --max-edges");
}

TEST_F(BlockFiles, ARoundTripNeedsNoExplicitGraph) {
  ok("mfasp generate steiner -n 27 -o a27.hgr");
  const Row trip = json("roundtrip setcover a27.hgr --variant paper");
  EXPECT_EQ(concat(trip["form"], ' ', trip["size"], ' ', trip["optimal"], ' ', trip["holds"]),
            "blocks 18 true true");
  EXPECT_EQ(trip["edges"], json("reduce setcover a27.hgr --variant paper --dry-run")["edges"]);
  EXPECT_EQ(json("roundtrip mkec network.col -k 6")["form"], "explicit");
  const Row kept = json("roundtrip mkec network.col -k 6 -o kept.blocks");
  EXPECT_EQ(json("map-back kept.blocks.reduction.json kept.blocks.solution.json")["cover"],
            kept["cover"]);
  refused("mfasp reduce setcover a27.hgr --variant paper -o r.col", "OUT.blocks");
  refused("mfasp roundtrip setcover a27.hgr --variant paper --form explicit", "--form blocks");
  refused("mfasp roundtrip mkec network.col -k 6 --form blocks -o r.col", "does not fit");
}

TEST_F(BlockFiles, AreDrawnVertexByVertexOnlyIfSmallAndNotSolvedInBlocks) {
  write("small.blocks", "mfasp-blocks 1\nclass 1 1 1\nclass 2 2 3\njoin 1 2\nend\n");
  write("large.blocks", "mfasp-blocks 1\nclass 1 1 1\nclass 2 2000 3\njoin 1 2\nend\n");
  ok("mfasp solve small.blocks -o s.json");
  EXPECT_TRUE(contains(ok("mfasp draw small.blocks -o -"), "v0 -- v6"));
  EXPECT_TRUE(contains(ok("mfasp draw small.blocks s.json -o -"), "c0 -- c1"));
  EXPECT_TRUE(contains(ok("mfasp draw large.blocks -o -"), "c0 -- c1"));
}

TEST_F(BlockFiles, FaultsAreNamedWithTheirLine) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"join 1 4\nend\n", "b.blocks:5: "},
      {"join 1 2-3\njoin 3 1\nend\n", "b.blocks:6: "},
      {"join 2 1-3\nend\n", "b.blocks:5: "},
      {"class 4 1 4\nend\n", "b.blocks:5: "},
      {"class 4 1 1 pendant 2\nend\n", "b.blocks:5: "},
      {"class 4 0 1\nend\n", "b.blocks:5: "},
      {"class 4 1e15 1\nend\n", "b.blocks:5: "},
      {"class 4 1e36 999999999999999999999999999999999999\nend\n", "b.blocks:5: "},
      {"class 4 340282366920938463463374607431768211457 1\nend\n", "b.blocks:5: "},
      {"class 5 1 1\nend\n", "b.blocks:5: classes are numbered in order"},
      {"join 1 2\n", "truncated"},
      {"end\njoin 1 2\n", "b.blocks:6: unexpected"}};
  for (const auto& [rest, cause] : cases) {
    write("b.blocks", "mfasp-blocks 1\nclass 1 2 1\nclass 2 3 3\nclass 3 1 5\n" + rest);
    refused("mfasp info b.blocks", cause);
  }
  refused("echo mfasp-blocks 2 | mfasp info -", "reads version 1");
}

TEST_F(BlockFiles, ExportWarnsPastTheGate) {
  for (const std::string count : {"1000", "1000000000"}) {
    // Three classes of hubs, and one of triangles for each two of them.
    std::string text = "mfasp-blocks 1\n";
    for (int at = 1; at <= 6; ++at) {
      text += concat("class ", at, ' ', count, at <= 3 ? " 1\n" : "0 3\n");
    }
    write("g.blocks", text + "join 4 1-2\njoin 5 2-3\njoin 6 1\njoin 6 3\nend\n");
    EXPECT_EQ(ok("mfasp export g.blocks -o g.lp 2>&1").find("may call a wrong cost optimal") !=
                  std::string::npos,
              count != "1000");
  }
}

}  // namespace
}  // namespace mfasp
