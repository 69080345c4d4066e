// The report's figures, on results that are small enough to work out on paper.
#include <gtest/gtest.h>

#include <string>

#include "core/text.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Reports : public Scratch {
 protected:
  void SetUp() override {
    Scratch::SetUp();
    std::string results =
        "file,family,parameters,name,edges,solver,model,status,seconds,cost,lower_bound,optimum,"
        "ratio,cover_ratio,bound_applies,time_limit,version\n";
    for (const char* run : {"a,file,file=a.col,net,10,prover,source,optimal,3,10,10,10,1,1,true",
                            "a,file,file=a.col,net,10,quitter,,feasible,0.1,10,,10,1,1,true",
                            "a,file,file=a.col,net,10,holder,,timeout,17,10,8,10,1,1,true",
                            "b,file,file=b.col,net,20,prover,source,timeout,15,,,20,,,",
                            "b,file,file=b.col,net,20,quitter,,feasible,0.1,30,,20,1.5,9,false",
                            "b,file,file=b.col,net,20,holder,,timeout,15,25,15,20,1.25,1,false",
                            "c,file,file=c.col,,30,prover,source,crash,1,,,,,,"}) {
      results += concat(run, ",15,1\n");
    }
    write("results.csv", results);
    ok("mfasp report results.csv");
    // One table row a line, with its cells parted by bars.
    page = ok(R"(sed -E 's/<\/t[dh]>/|/g; s/<[^>]*>//g' report.html)");
  }

  std::string page;
};

TEST_F(Reports, GivingUpEarnsNothingAndNoRunIsLeftOutSilently) {
  // PAR2 is (3 + 30 + 30) / 3, and the geometric mean is the cube root of 4 * 16 * 16, less 1.
  EXPECT_TRUE(contains(page, "prover||source model|1 of 3|1 of 3|21.00|9.08|66.67%|"));
  EXPECT_TRUE(contains(page, "quitter||the graph|0 of 2|1 of 2|30.00|15.00|100.00%|"));
  EXPECT_TRUE(contains(page, "holder||the graph|0 of 2|1 of 2|30.00|15.00|30.00%|"));
  EXPECT_TRUE(contains(page, "net|1.000 (1.000), without 1 of 2|1.250 (1.500)|1.125 (1.250)|"));
  EXPECT_TRUE(contains(page, "c.col|no answer|"));
  EXPECT_TRUE(contains(page, "net: file=a.col|3|feasible|timeout|"));
  EXPECT_TRUE(contains(page, "net: file=a.col|10*|10*|10* (8)|"));

  EXPECT_EQ(read("plots/cactus.csv"), "series,x,y\nprover,1.000000,3.000000\n");
  EXPECT_TRUE(contains(read("plots/found.csv"), "holder,1.000000,0.333333\n"));
  EXPECT_TRUE(contains(read("plots/counts.csv"), "found the optimum,2.000000,1.000000\n"));
  EXPECT_TRUE(contains(read("plots/time-by-size-net.csv"), "prover,20.000000,19.5"));
  EXPECT_TRUE(contains(read("plots/cover-ratios.csv"), "2f,"));
  EXPECT_FALSE(contains(read("plots/cover-ratios.csv"), ",9.0"));
  EXPECT_FALSE(contains(read("plots/cover-ratios-unpromised.csv"), "2f,"));
}

TEST_F(Reports, ABoundThatMeetsACostOfZeroLeavesNoGap) {
  write("results.csv",
        "file,family,edges,solver,status,seconds,cost,lower_bound,time_limit,version\n"
        "a,gnp,10,modest,feasible,1,0,0,15,1\n");
  EXPECT_TRUE(contains(ok("mfasp report results.csv && cat report.html"), ">0.00%<"));
}

TEST_F(Runs, ReportsMergeOnlyRunsWithTheSameLimits) {
  build("steiner n=9\n");
  ok("mfasp run 'my corpus' -o a; mfasp run 'my corpus' --time-limit 30 -o b; mfasp run 'my "
     "corpus' --memory-limit 2G -o c");
  refused("mfasp report a b -o all", "differ in their time limit");
  refused("mfasp report a c -o all", "differ in their memory limit");
  ok("mfasp report a b --mixed-limits -o all");
  EXPECT_TRUE(contains(read("all/report.html"), "auto in b"));
}

}  // namespace
}  // namespace mfasp
