// Public instances with reference values, which are not part of the project. MFASP_DATA names their
// folder; docs/benchmark.md describes it.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <vector>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/fraction.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class PublicData : public Scratch {
 protected:
  void SetUp() override {
    Scratch::SetUp();
    const char* const given = std::getenv("MFASP_DATA");
    folder_ = given != nullptr ? given : "";
    if (!std::filesystem::exists(folder_ + "/graphs.tsv")) {
      GTEST_SKIP() << "MFASP_DATA names no folder of public instances";
    }
  }
  [[nodiscard]] std::vector<Row> rows(const std::string& name,
                                      const std::string& key = "path") const {
    return read_table(folder_ + '/' + name, {key});
  }
  [[nodiscard]] std::string file(const std::string& relative) const {
    return shell_quoted(folder_ + '/' + relative);
  }

 private:
  std::string folder_;
};

TEST_F(PublicData, AwkwardFilesAreReadRightlyOrRefusedWithTheWayOut) {
  for (const std::string folder : {"awkward/", "misread/"}) {
    for (const Row& row : rows(folder + "expected.tsv", "file")) {
      const bool graph = row["kind"] == "graph";
      const std::string input = file(folder + row["file"]) + ' ';
      const std::string convert = (graph ? "convert -o g.col " : "convert -o s.hgr ") + input;
      const auto is_right = [&](const std::string& options) {
        if (shell(concat("mfasp ", convert, options)).status != 0) return false;
        const Row size = json(convert + options);
        return size[graph ? "vertices" : "elements"] == row["vertices_or_elements"] &&
               size[graph ? "edges" : "sets"] == row["edges_or_sets"];
      };
      const Finished unasked = shell("mfasp " + convert + "2>&1");
      EXPECT_EQ(unasked.status, row["must"] == "refuse" ? 2 : unasked.status & 2) << input;
      if (row["must"] == "refuse") continue;
      const std::vector<std::string> offers = row["must"] == "either" && unasked.status != 0
                                                  ? offers_in(unasked.out)
                                                  : std::vector<std::string>{""};
      const auto right = std::ranges::find_if(offers, is_right);
      ASSERT_NE(right, offers.end()) << unasked.out;
      if (row["optimum"].empty()) continue;
      const Row solved = json(concat(graph ? "solve " : "roundtrip setcover ", input, *right));
      EXPECT_EQ(solved.number(graph ? "cost" : "size"), row.number("optimum")) << input;
    }
  }
}

TEST_F(PublicData, GraphsHaveTheirReferenceValues) {
  for (const Row& row : rows("graphs.tsv")) {
    const Row info = json("info " + file(row["path"]));
    for (const char* field : {"vertices", "edges", "matching_number", "tutte_set"}) {
      EXPECT_EQ(info[field], row[field]) << row["path"];
    }
    for (const std::string algorithm : {"auto", "factor-critical"}) {
      if (algorithm != "auto" && row["tutte_set"] != "0") continue;
      const Row solved = json(concat("solve ", file(row["path"]), " --algorithm ", algorithm));
      EXPECT_EQ(solved.number("cost"), row.number("optimum")) << row["path"];
      EXPECT_EQ(solved["optimal"], "true");
    }
  }
  EXPECT_EQ(json("solve --summary " + file("graphs/graph6/sr251256.g6"))["histogram"], "[[6, 15]]");
}

TEST_F(PublicData, BlockGraphsWithHugeCountsHaveTheirOptimum) {
  for (const Row& row : rows("blocks/expected.tsv", "file")) {
    const Row solved = json("solve --threads 1 " + file("blocks/" + row["file"]));
    EXPECT_EQ(solved["cost"] + ' ' + solved["proof"], row["optimum"] + " exact");
  }
}

TEST_F(PublicData, HittingSetsAreProvedOnBothSides) {
  for (const Row& row : rows("pace.tsv")) {
    if (row["optimum"].empty()) continue;
    const Row trip = json("roundtrip setcover " + file(row["path"]));
    EXPECT_EQ(trip["size"] + ' ' + trip["source_optimum"], row["optimum"] + ' ' + row["optimum"]);
  }
}

TEST_F(PublicData, ReductionsHaveTheirReferenceValues) {
  for (const Row& row : rows("mkec.tsv")) {
    const std::string source = concat("mkec ", file(row["path"]), " -k ", row["k"]);
    EXPECT_EQ(json("reduce --dry-run " + source)["edges"], row["edges"]);
    const Row trip = json("roundtrip --shuffle 1 " + source);
    EXPECT_EQ(trip.number("stabilizer_cost"), row.number("stabilizer_optimum"));
    EXPECT_EQ(trip["size"], row["optimum"]);
  }
  for (const Row& row : rows("setcover.tsv")) {
    const Row read = json("convert -o s.hgr " + file(row["path"]));
    EXPECT_EQ(read["elements"] + ' ' + read["sets"], row["elements"] + ' ' + row["sets"]);
    if (row["status"] != "optimal" || row.number("elements") > Fraction(200)) continue;
    EXPECT_EQ(json("roundtrip setcover --copies 1 --shuffle 1 " + file(row["path"]))["size"],
              row["unicost_value"]);
  }
}

}  // namespace
}  // namespace mfasp
