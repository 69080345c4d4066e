// The models that a corpus keeps beside its graphs.
#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using CorpusModels = Scratch;

TEST_F(CorpusModels, ACorpusCanCarryItsModels) {
  write("my.spec", "steiner n=9\nodd-ears n=11\n");
  ok("mfasp corpus build my.spec --model structural --model source --model-format opb "
     "--model-format wcnf -o c; mfasp corpus check c");
  const std::vector<Row> models = table("c/models.csv");
  ASSERT_EQ(models.size(), 6U);
  EXPECT_EQ(std::ranges::find(models, "source", [](const Row& row) { return row["model"]; })
                ->values.at("optimum"),
            "5");
  write("my.spec", "odd-ears n=11\n");
  EXPECT_EQ(
      ok("mfasp corpus build my.spec -o c >&2; mfasp corpus check c >&2; ls c/instances | wc -l"),
      "3\n");
  EXPECT_TRUE(contains(shell("echo >> c/instances/*.opb; mfasp corpus check c").out, "models.csv"));
  ok("mfasp corpus build my.spec -o c; mfasp corpus check c");
  std::vector<Row> edited = table("c/models.csv");
  edited[0].set("optimum", "99");
  write_table("c/models.csv", {"file", "instance", "model", "optimum", "sha256", "version"},
              edited);
  EXPECT_TRUE(contains(shell("mfasp corpus check c").out, "models.csv:2: the optimum"));
}

TEST_F(CorpusModels, ModelsFollowARebuildAndTheLimitOnEdges) {
  write("my.spec",
        "steiner n=81 variant=sparse prove=0\nregular n=24 d=4 k=15 variant=sparse prove=0\n");
  ok("mfasp corpus build my.spec --model source -o c");
  ok("sed -i '2s/prove=0/prove=60/' my.spec; mfasp corpus build my.spec -o c; mfasp corpus check "
     "c");
  for (const Row& model : table("c/models.csv")) EXPECT_NE(model["optimum"], "");

  write("my.spec", "steiner n=9 variant=sparse form=blocks\n");
  EXPECT_TRUE(contains(ok("mfasp corpus build my.spec --model structural --max-edges 9 -o d 2>&1"),
                       "gets no structural model"));
  EXPECT_EQ(json("run d --solver 'any=true {model}' --max-edges 9 -o out")["statuses"],
            R"({"refused": 1})");
}

}  // namespace
}  // namespace mfasp
