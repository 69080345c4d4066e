// A results.csv as spreadsheets save it.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "experiments/tables/values.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class SavedTables : public Scratch {
 protected:
  std::vector<RunResult> results_in(const std::string& text) {
    write("results.csv", text);
    return read_results_table(path("results.csv"));
  }

  /// A table with one run for each pair of seconds and edges, which are parted by a bar.
  static std::string table_of(char separator, const std::vector<std::string>& runs) {
    std::string text = "file|family|solver|status|version|seconds|edges\n";
    for (const std::string& run : runs) text += "a|gnp|mine|optimal|1|" + run + '\n';
    std::ranges::replace(text, '|', separator);
    return text;
  }

  /// The seconds and the edges that are read for its first run, or the error.
  std::string reading(char separator, const std::vector<std::string>& runs) {
    try {
      const RunResult first = results_in(table_of(separator, runs)).at(0);
      return to_string(first.seconds.value().value()) + ' ' + tables::text_of(first.edges);
    } catch (const InputError& error) {
      return error.what();
    }
  }
};

TEST_F(SavedTables, ANumberThatCouldMeanTwoThingsIsRefused) {
  write("results.csv", table_of(',', {"3|5", "\"1,200\"|5"}));
  refused("mfasp report results.csv",
          "results.csv:3: column seconds: the table does not show whether the mark in '1,200' "
          "starts the decimals or groups thousands; write 1,2000 for the first, or 1200 for the "
          "second");
  // Both ways out lead where they say.
  EXPECT_EQ(reading(',', {"\"1,2000\"|5"}), "1.2 5");
  EXPECT_EQ(reading(',', {"1200|5"}), "1200 5");

  for (const char separator : {';', '\t'}) {
    EXPECT_TRUE(contains(reading(separator, {"1,200|5"}), "does not show"));
    EXPECT_TRUE(contains(reading(separator, {"1.200|5"}), "does not show"));
  }
  EXPECT_TRUE(contains(reading(';', {"1,200|5", "0,5|5", "0.5|5"}), "does not show"));
  EXPECT_TRUE(contains(reading(',', {"1|1.000"}), "column edges: the table does not show"));
}

TEST_F(SavedTables, EveryNumericColumnIsRefusedAlike) {
  for (const char* column : {"vertices", "edges", "time_limit", "cost", "optimum", "ratio",
                             "cover_size", "source_optimum", "cover_ratio", "upper_bound", "seed",
                             "memory_limit", "tolerance", "lower_bound", "cpu_seconds"}) {
    const std::string text = concat("file;family;solver;status;seconds;version;", column,
                                    "\na;gnp;mine;optimal;1;1;2,000\n");
    EXPECT_TRUE(contains(error_of([&] { results_in(text); }),
                         concat(":2: column ", column, ": the table does not show")));
  }
  write("manifest.csv", "file;family;sha256;optimum;version\na;gnp;0;1,500;1\n");
  refused("mfasp run . -o out", "manifest.csv:2: column optimum: the table does not show");
}

TEST_F(SavedTables, TheOtherNumbersSettleTheDecimalMark) {
  EXPECT_EQ(reading(',', {"1.200|5"}), "1.2 5");
  EXPECT_EQ(reading(',', {"\"1,200\"|5", "0.015|5"}), "1200 5");
  EXPECT_EQ(reading(',', {"1.200|5", "\"0,015\"|5"}), "1200 5");
  EXPECT_EQ(reading(';', {"1,200|1.000", "0,015|5"}), "1.2 1000");
  EXPECT_EQ(reading(';', {"1.200|1,000", "12.5|5"}), "1.2 1000");
  EXPECT_EQ(reading(';', {"1,200|3,400"}), "1200 3400");
  EXPECT_EQ(reading(';', {"1,200|3.400"}), "1.2 3400");
}

TEST_F(SavedTables, ANumberWithOneMeaningNeedsNoOther) {
  EXPECT_EQ(reading(';', {"1.200,5|1.000.000"}), "1200.5 1000000");
  EXPECT_EQ(reading(';', {"1,200.5|12,0"}), "1200.5 12");
  EXPECT_EQ(reading(';', {"1,5E-02|9,8E+37"}), "0.015 98" + std::string(36, '0'));
  EXPECT_EQ(reading(';', {"1234,567|"}), "1234.567 ");
  EXPECT_TRUE(contains(reading(';', {"1,2,3|5"}), "column seconds: '1,2,3' is not a number"));
  EXPECT_TRUE(contains(reading(';', {"1|2,5"}), "column edges: '2.5' is not a whole number"));
}

TEST_F(SavedTables, TheLayoutAndTheEncodingMayChange) {
  const std::string text =
      "sep=;\r\n;;;\r\nStatus;Notes;SOLVER;file;family;seconds;Claims Optimal;detail;version\r\n"
      "# ours;;\r\n\r\nfeasible;mine;caf\u00E9;a;gnp;0,250;TRUE;\"two\r\nlines; "
      "\"\"here\"\"\";1,0\r\n"
      ";;;;;;;;\r\n";
  write("saved.csv", text);
  for (const char* encoding : {"UTF-8", "UTF-16", "WINDOWS-1252"}) {
    SCOPED_TRACE(encoding);
    const std::vector<RunResult> results =
        results_in(ok(concat("iconv -f UTF-8 -t ", encoding, " saved.csv")));
    ASSERT_EQ(results.size(), 1U);
    EXPECT_EQ(results[0].status, RunStatus::feasible);
    EXPECT_EQ(results[0].solver, "caf\u00E9");
    EXPECT_EQ(tables::text_of(results[0].seconds), "0.250");
    EXPECT_EQ(results[0].claims_optimal, true);
    EXPECT_EQ(results[0].detail, "two\nlines; \"here\"");
    EXPECT_EQ(results[0].place, path("results.csv") + ":6");
  }
}

TEST_F(SavedTables, OurOwnTableOpensWhateverBytesItHas) {
  const std::string row = "a,gnp,3,3,caf\xE9,crash,1,60,,,,,,,,caf\u00E9";
  const std::string header =
      "file,family,vertices,edges,solver,status,seconds,time_limit,cost,optimum,ratio,"
      "claims_optimal,cover_size,source_optimum,cover_ratio,detail,task,version\n";
  EXPECT_EQ(results_in(header + row + ",,1\n").at(0).detail, "caf\u00E9");

  const std::string binary = concat(header, row, '\0', ",,1\n");
  EXPECT_EQ(results_in(binary).size(), 1U);
  EXPECT_TRUE(contains(error_of([&] { results_in(replace_all(binary, ",", ";")); }), "binary"));
}

TEST_F(SavedTables, WhatIsNotUnderstoodIsNamed) {
  const auto error = [&](const std::string& row) {
    const std::string header = "file,family,solver,seconds,status,claims_optimal,version\n";
    return error_of([&] { results_in(header + "a,gnp,mine,1," + row); });
  };
  EXPECT_TRUE(contains(error("optimal,WAHR,1"), "'wahr' is neither true nor false"));
  EXPECT_TRUE(contains(error("optiml,true,1"), "did you mean 'optimal'"));
  EXPECT_TRUE(contains(error("new,true,3"), "has version '3', and this mfasp reads 1 to 2"));
  EXPECT_TRUE(contains(error_of([&] { results_in("file,solver\n"); }), "no column 'family'"));
}

}  // namespace
}  // namespace mfasp
