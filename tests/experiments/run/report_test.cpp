// The report's figures, on results that are small enough to work out on paper.
#include <gtest/gtest.h>

#include <cstddef>
#include <initializer_list>
#include <map>
#include <string>
#include <vector>

#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Reports : public Runs {
 protected:
  /// Writes FOLDER/results.csv. Each run has its file, solver, status and seconds, and then these
  /// further columns. The limit is 10 s.
  void results(const std::string& folder, const std::string& columns,
               const std::vector<std::string>& runs) {
    std::string text =
        concat("family,time_limit,version,file,solver,status,seconds,", columns, '\n');
    for (const std::string& run : runs) text += concat("net,10,1,", run, '\n');
    ok("mkdir -p " + folder);
    write(folder + "/results.csv", text);
  }

  /// One table row a line, with its cells parted by bars.
  std::string page(const std::string& folder) {
    return ok(R"(sed -E 's/<\/t[dh]>/|/g; s/<[^>]*>//g' )" + folder + "/report.html");
  }

  /// These cells of the solver's row of summary.csv.
  std::string summary(const std::string& folder, const std::string& solver,
                      std::initializer_list<const char*> columns) {
    const Row row = by_solver(folder + "/summary.csv").at(solver);
    std::vector<std::string> cells;
    for (const char* column : columns) cells.push_back(row[column]);
    return join(cells, "|");
  }
};

TEST_F(Reports, GivingUpEarnsNothing) {
  results("r", "cost,lower_bound,optimum",
          {"a,prover,optimal,3,10,10,10", "a,quitter,feasible,0.1,10,,10",
           "a,holder,timeout,10,10,8,10", "b,prover,timeout,10,,,20",
           "b,quitter,feasible,0.1,30,,20", "b,holder,timeout,10,25,15,20"});
  report("r");
  // PAR2 is (3 + 20) / 2, and the geometric mean is the root of 4 * 11, less 1.
  EXPECT_TRUE(contains(page("r"), "prover|1 of 2|0|2|11.50|5.63|50.0|"));
  EXPECT_TRUE(contains(page("r"), "quitter|0 of 2|0|2|20.00|10.00|100.0|"));
  EXPECT_TRUE(contains(page("r"), "holder|0 of 2|0|2|20.00|10.00|30.0|"));

  // The mean of one who answered only the easy instance must not stand beside the others.
  EXPECT_TRUE(contains(page("r"), "prover|1 of 2|0|1 of 2|-|-|6.50|"));
  EXPECT_TRUE(contains(page("r"), "quitter|2 of 2|0|1 of 2|1.250|1.500|0.10|"));
  EXPECT_TRUE(contains(page("r"), "prover 1.000 (worst 1.000) in 1 run on 1 instance"));
  EXPECT_TRUE(contains(page("r"), "quitter|1|1|1.000|"));
  EXPECT_TRUE(contains(page("r"), "net|2|only 1 of 2|1.250 (1.500) 2 runs|1.125 (1.250) 2 runs|"));
  EXPECT_TRUE(contains(page("r"), "net a|||10|10*|10*|10* (8)|"));
  EXPECT_EQ(ok("cut -d, -f1 r/summary.csv | xargs"), "solver prover holder quitter\n");
}

TEST_F(Reports, ABoundThatMeetsACostOfZeroLeavesNoGap) {
  results("r", "cost,lower_bound", {"a,modest,feasible,1,0,0"});
  report("r");
  EXPECT_EQ(summary("r", "modest", {"mean_gap", "mean_ratio"}), "0|1");
}

TEST_F(Reports, MissingACostOfZeroGivesNobodyARatioThere) {
  results("r", "edges,cost",
          {"a,good,feasible,1,5,0", "a,poor,feasible,1,5,1", "b,good,feasible,1,6,2",
           "b,poor,feasible,1,6,3", "c,good,feasible,1,7,2", "c,poor,feasible,1,7,5"});
  report("r");
  EXPECT_EQ(summary("r", "good", {"mean_ratio", "ratio_instances"}), "1|2");
  EXPECT_EQ(summary("r", "poor", {"mean_ratio", "ratios_comparable"}), "2|true");
  EXPECT_FALSE(contains(read("r/plots/ratio-by-size-net.gp"), "no answer"));
}

TEST_F(Reports, OneFalseClaimVoidsAllProofsOfItsSolver) {
  results("r", "cost,lower_bound,claims_optimal,optimum",
          {"a,liar,optimal,0.1,5,5,true,5", "b,liar,feasible,0.1,9,9,true,",
           "c,liar,feasible,0.1,4,4,true,", "a,slow,optimal,8,5,5,true,5",
           "b,slow,timeout,10,8,,false,", "c,slow,timeout,10,,,,"});
  EXPECT_TRUE(contains(report("r"), "'liar' made 1 false claim of optimality"));
  EXPECT_EQ(summary("r", "liar", {"proved", "false_claims", "par2", "mean_gap"}), "0|1|20|1");
  EXPECT_EQ(table("r/summary.csv").back()["solver"], "liar");
  EXPECT_TRUE(contains(read("r/summary.tex"), "all its proofs and lower bounds are void"));
  EXPECT_EQ(read("r/plots/cactus.csv"), "series,x,y\nslow,1.000000,8.000000\n");
  // Nor does its word make an optimum known, so its one optimum is all that there is to find.
  EXPECT_EQ(summary("r", "liar", {"found_optimum", "optimum_known"}), "1|1");
  EXPECT_TRUE(contains(page("r"), "net c|||≤ 4|void|timeout|"));
}

TEST_F(Reports, ARunWithoutAProofHasNoHeight) {
  results("r", "edges,cost",
          {"a,fast,optimal,2,10,1", "b,fast,refused,0.05,20,", "a,other,timeout,10,10,",
           "b,other,optimal,3,20,1"});
  report("r");
  EXPECT_EQ(read("r/plots/time-by-size-net.csv"),
            "series,x,y\nfast,10.000000,2.000000\nother,20.000000,3.000000\n");
  EXPECT_TRUE(contains(read("r/plots/time-by-size-net.gp"), "at first 20.0000000, screen"));

  results("r", "edges,cost", {"a,fast,refused,0.05,10,"});
  report("r");
  EXPECT_EQ(ok("ls r/plots"), "");
}

TEST_F(Reports, LostRunsCountAgainstNobody) {
  results("r", "cost",
          {"a,one,optimal,1,5", "a,two,optimal,1,5", "b,one,optimal,9,5", "b,two,lost,,",
           "a,unborn,killed,,", "b,unborn,lost,,"});
  EXPECT_TRUE(contains(report("r"), "incomplete: 3 of 6 runs did not finish"));
  EXPECT_TRUE(contains(page("r"), "The experiment is incomplete"));
  EXPECT_TRUE(contains(report("r --json"), R"("complete": false)"));
  EXPECT_EQ(summary("r", "one", {"runs", "proved", "par2", "median_seconds"}), "2|2|1|1");
  EXPECT_EQ(summary("r", "two", {"runs", "proved", "par2", "unfinished"}), "1|1|1|1");
  EXPECT_EQ(summary("r", "unborn", {"runs", "par2", "unfinished"}), "0||2");
}

TEST_F(Reports, MergedFoldersAreComparedOnTheirCommonInstances) {
  results("all", "cost,optimum", {"a,one,optimal,1,5,5", "b,one,feasible,9,10,5"});
  results("easy", "cost,optimum", {"a,two,optimal,2,5,5"});
  results("apart", "cost,optimum", {"c,three,optimal,2,5,5"});
  EXPECT_TRUE(contains(report("all easy -o both"), "only 1 of 2 instances are common"));
  EXPECT_EQ(summary("both", "one", {"par2", "mean_ratio", "compared_runs"}), "1|1|1");
  EXPECT_EQ(summary("both", "two", {"par2", "mean_ratio", "compared_runs"}), "2|1|1");

  report("both/results.csv -o again");
  EXPECT_EQ(read("again/summary.csv"), read("both/summary.csv"));
  report("all apart -o both");
  EXPECT_EQ(summary("both", "one", {"runs", "par2", "mean_ratio"}), "2||");
  EXPECT_EQ(table("both/results.csv").back()["solver"], "three");
}

TEST_F(Reports, NoReportOverwritesTheResultsOfARun) {
  results("a", "note", {"x,one,optimal,1,mine"});
  results("b", "note", {"x,two,optimal,1,mine"});
  results("c", "note", {"x,three,optimal,1,mine"});
  const std::string before = ok("mkdir c/tasks; cat [abc]/results.csv");
  for (const char* arguments : {"a", "a -o a", "a b -o a", "c", "a b -o c"}) report(arguments);
  EXPECT_EQ(ok("cat [abc]/results.csv"), before);
  EXPECT_EQ(table("a/merged-results.csv").size(), 2U);
}

TEST_F(Reports, EachCostIsJudgedByItsOwnTolerance) {
  const std::string columns = "edges,tolerance,cost,claims_optimal";
  results("exact", columns,
          {"a,exact,optimal,1,3,0,1,true", "a,near,feasible,1,3,0,1.1,false",
           "b,bold,feasible,1,3,0,2,true"});
  results("float", columns,
          {"a,float,feasible,1,3,0.000001,0.9999999,false",
           "b,float,feasible,1,3,0.000001,1.4999999,false"});
  report("exact float -o all");
  EXPECT_EQ(summary("all", "exact", {"false_claims", "proved", "found_optimum"}), "0|1|1");
  EXPECT_EQ(summary("all", "float", {"found_optimum"}), "1");
  EXPECT_EQ(summary("all", "near", {"found_optimum"}), "0");
  EXPECT_EQ(summary("all", "bold", {"false_claims"}), "1");
}

TEST_F(Reports, AnOlderTableIsJudgedLateByTheEndOfItsRuns) {
  results("r", "cost,lower_bound", {"a,idler,timeout,13,5,5", "a,punctual,timeout,10.2,6,3"});
  report("r");
  EXPECT_EQ(summary("r", "idler", {"answered", "late", "mean_gap", "mean_ratio"}), "0|1|1|");
  EXPECT_EQ(summary("r", "punctual", {"answered", "late", "mean_gap"}), "1|0|0.500000");
}

TEST_F(Reports, PenaltiesAreNotPassedOffAsTimes) {
  results("r", "cost,optimum", {"a,exact,optimal,1,4,4", "a,greedy,feasible,0.25,6,4"});
  report("r");
  EXPECT_TRUE(contains(read("r/summary.tex"), "No proof came from greedy. "));
  EXPECT_TRUE(contains(page("r"), "greedy|1 of 1|0|0 of 1|1.500|1.500|0.25|"));
}

TEST_F(Reports, RepeatsShowTheirBestTheirMedianAndTheirSpread) {
  results("r", "repeat,vertices,edges,cost,optimum",
          {"a,dice,feasible,1,1,7,9,14,10", "a,dice,feasible,4,2,7,9,10,10",
           "a,dice,feasible,2,3,7,9,11,10"});
  report("r");
  EXPECT_TRUE(contains(page("r"), "dice|1.000|1.100|0.400|1.00|2.00|3.00|"));
  EXPECT_TRUE(contains(page("r"), "net a|7|9|10|11 10* to 14|"));
  const Row row = table("r/by-instance.csv").at(0);
  EXPECT_EQ(concat(row["best_cost"], ' ', row["median_cost"], ' ', row["worst_cost"]), "10 11 14");
  EXPECT_EQ(read("r/plots/found.csv"), "series,x,y\ndice,1.100000,1.000000\n");
}

TEST_F(Reports, EachKindOfBrokenFactorIsFound) {
  results(
      "r",
      "vertices,cost,optimum,ratio,cover_size,cover_ratio,bound_applies,cover_bound,"
      "tutte_ones_factor",
      {"a,tight,feasible,1,99,6,4,1.5,6,3,true,6,", "a,loose,feasible,1,99,6,4,1.5,7,3.5,true,,",
       "a,exempt,feasible,1,99,6,4,1.5,9,4.5,false,,", "b,open,feasible,1,99,6,,,7,,false,6,",
       "a,opt-approx,feasible,1,99,16,4,4,,,,,", "c,opt-approx,feasible,1,99,16.5,4,4.125,,,,,",
       "d,opt-approx,feasible,1,9,12.5,4,3.125,,,,,", "e,opt-approx,timeout,10,9,99,4,24.75,,,,,",
       "a,tutte-ones,feasible,1,99,6,4,1.5,,,,,1.5",
       "c,tutte-ones,feasible,1,99,6.5,4,1.625,,,,,1.5"});
  report("r");
  std::map<std::string, std::string> violations;
  for (const Row& row : table("r/summary.csv")) {
    violations[row["solver"]] = row["factor_violations"];
  }
  EXPECT_EQ(violations, (std::map<std::string, std::string>{{"tight", "0"},
                                                            {"loose", "1"},
                                                            {"exempt", "0"},
                                                            {"open", "1"},
                                                            {"opt-approx", "2"},
                                                            {"tutte-ones", "1"}}));
  EXPECT_TRUE(contains(page("r"), "The factors fail: 5 violations"));
  EXPECT_TRUE(contains(page("r"), "tight|1|0|1|2.000|-|"));
  EXPECT_TRUE(contains(page("r"), "exempt|1|0|0|-|3.000|"));
}

TEST_F(Reports, ASolverThatWaitedForTheProcessorIsNamed) {
  results("r", "cpu_seconds",
          {"a,starved,timeout,10,2", "a,busy,timeout,10,9", "a,brief,crash,0.01,0"});
  EXPECT_TRUE(contains(report("r"), "wall-clock time for 'starved' in 1 run; "));
}

TEST_F(Reports, ThePageOfManyRunsStaysSmall) {
  std::vector<std::string> runs;
  for (int at = 0; at < 3000; ++at) runs.push_back(concat(at, ",one,crash,1,"));
  results("r", "cost", runs);
  report("r");
  EXPECT_LT(read("r/report.html").size(), 500'000U);
  EXPECT_TRUE(contains(page("r"), "of 3,000 rows"));
  EXPECT_EQ(ok("wc -l < r/by-instance.csv"), "3001\n");
}

TEST_F(Reports, AnyNameCompilesInLatex) {
  results("r", "cost",
          {R"(a,[my_50% & $x^2$ #1 \end{tabular} ~<|>,optimal,1,1)",
           "a,*caf\u00E9 \u4E2D--,optimal,1,1"});
  report("r");
  EXPECT_TRUE(contains(read("r/summary.tex"),
                       R"({[}my\_50\% \& \char36{}x\^{}2\char36{} \#1 $\backslash$end$\{$)"));
  EXPECT_TRUE(contains(read("r/summary.tex"), "{*}caf\u00E9 {[}U+4E2D{]}-{}-"));

  SKIP_WITHOUT("pdflatex");
  write("paper.tex",
        R"(\documentclass{article}\begin{document}\input{r/summary.tex}\end{document})");
  ok("pdflatex -halt-on-error -interaction=nonstopmode paper.tex");
}

TEST_F(Reports, TheTablesOfEveryReleaseOpen) {
  ok("cp -r " + shell_quoted(source_path("tests/cli/version_1")) + "/*results .");
  report("results");
  EXPECT_EQ(summary("results", "auto", {"runs", "proved", "par2"}), "2|2|0.015000");
  report("later-results -o copy");
  EXPECT_EQ(summary("copy", "cbc", {"runs", "proved", "par2"}), "2|2|0.104000");

  const std::vector<Row> stored = table("later-results/results.csv");
  const std::vector<Row> copied = table("copy/results.csv");
  ASSERT_EQ(copied.size(), stored.size());
  for (std::size_t at = 0; at < stored.size(); ++at) {
    for (const auto& [column, cell] : stored[at].values) {
      EXPECT_EQ(copied[at][column], column == "version" ? "2" : cell) << column;
    }
  }
}

TEST_F(Runs, ReportsMergeOnlyRunsWithTheSameLimits) {
  build("steiner n=9\n");
  ok("mfasp run 'my corpus' -o a; mfasp run 'my corpus' --time-limit 30 -o b; mfasp run 'my "
     "corpus' --memory-limit 2G -o c");
  refused("mfasp report a b -o all", "differ in their time limit");
  refused("mfasp report a c -o all", "differ in their memory limit");
  report("a b --mixed-limits -o all");
  EXPECT_TRUE(contains(read("all/report.html"), "auto in b"));
  EXPECT_TRUE(contains(report("all"), "differ in their time limit"));
}

}  // namespace
}  // namespace mfasp
