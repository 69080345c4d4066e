// Runs that are interrupted, and what the next one reuses.
#include <gtest/gtest.h>

#include <cstddef>
#include <vector>

#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST_F(Runs, SigtermLeavesTheResultsSoFar) {
  build("greedy-trap d=2\n");
  EXPECT_EQ(
      ok("mfasp run 'my corpus' -o out --algorithm auto --solver 'slow=echo $$ > pids; sleep 600' "
         ">&2 & until [ -s pids ]; do sleep 0.02; done; kill $!; wait $! || echo $?"),
      "1\n");
  EXPECT_EQ(table("out/results.csv").at(0)["status"], "optimal");
  EXPECT_EQ(table("out/results.csv").at(1)["status"], "lost");
  EXPECT_FALSE(survivors());
}

TEST_F(Runs, ResumesAfterAKillAndRerunsAChangedSolver) {
  build("tight-tutte-ones k=1..4\n");
  write("solver.sh",
        "echo \"$1\" >> calls\n"
        "if [ $(wc -l < calls) = 3 ]; then echo $$ > pids; sleep 600; fi\n"
        "mfasp solve \"$1\" -o \"$2\"\n");
  const std::string run = "run 'my corpus' --solver 'mine=sh solver.sh {graph} {solution}' -o out";
  ok("mfasp " + run + " & until [ -s pids ]; do sleep 0.02; done; kill -9 $!; wait || true");
  EXPECT_EQ(table("out/results.csv").at(3)["status"], "lost");
  EXPECT_EQ(json(run)["reused"], "2");
  EXPECT_FALSE(survivors());
  EXPECT_EQ(ok("wc -l < calls; grep -c ,optimal, out/results.csv; wc -l < out/results.csv"),
            "5\n4\n5\n");
  EXPECT_EQ(json(run)["reused"], "4");
  EXPECT_EQ(json(run + " --time-limit 30")["reused"], "0");
  ok("echo '# changed' >> solver.sh");
  EXPECT_EQ(json(run)["reused"], "0");
}

TEST_F(Runs, ASecondRunKeepsTheRowsOfOtherSolvers) {
  build("greedy-trap d=2\n");
  const auto run = [&](const std::string& options) {
    return ok("mfasp run 'my corpus' -o out " + options + " 2>&1");
  };
  const auto rows = [&] { return ok("tail -n +2 out/results.csv | cut -d, -f5,6 | xargs"); };
  run("--algorithm auto --repeats 2 --solver 'mine=exit 3 # {solution}'");
  EXPECT_TRUE(contains(run("--algorithm tutte-ones --time-limit 30"), "other limits"));
  EXPECT_TRUE(contains(run("--solver 'mine=true {solution}'"), "loses 1 earlier run"));
  EXPECT_EQ(rows(), "mine,invalid tutte-ones,feasible auto,optimal auto,optimal\n");

  write("out/results.csv", "my notes\n");
  run("--algorithm auto");
  EXPECT_EQ(rows(), "auto,optimal\n");
  EXPECT_EQ(read("out/results.csv.unread"), "my notes\n");
}

TEST_F(Runs, RepeatsGetTheirSeedsAndExtendAnEarlierRun) {
  build("greedy-trap d=2\n");
  const std::string run =
      "run 'my corpus' -o out --algorithm random --solver 'mine=mfasp solve {graph} --algorithm "
      "random "
      "--seed {seed} -o {solution}; echo {seed} >> seeds'";
  ok("mfasp " + run);
  EXPECT_EQ(json(run + " --repeats 3")["reused"], "2");
  EXPECT_EQ(read("seeds"), "1\n2\n3\n");

  const std::vector<Row> rows = table("out/results.csv");
  const auto solution = [&](std::size_t at) {
    return read("out/tasks/" + rows.at(at)["task"] + ".solution.json");
  };
  for (std::size_t at = 0; at < 3; ++at) {
    EXPECT_EQ(rows.at(at)["repeat"], concat(at + 1));
    EXPECT_EQ(solution(at), solution(at + 3));
  }
  EXPECT_NE(solution(0), solution(1));
  refused("mfasp " + run + " --repeats 0", "--repeats");
}

TEST_F(Runs, ADamagedCorpusIsRefused) {
  build("steiner n=9\n");
  refused("echo >> my\\ corpus/instances/*; mfasp run 'my corpus' -o out", "missing or damaged");
}

TEST_F(Runs, AHalfFinishedRunOfVersion1Resumes) {
  ok("cp -r " + shell_quoted(source_path("tests/cli/version_1/corpus")) + " .; mkdir -p out/tasks");
  // The names and the bytes are those that version 1 gives the results for the first instance.
  const std::string result =
      "cpu_seconds,detail,machine,seconds,status,stderr,version\n"
      "0.003,from before,\"node, CPU\",2.000,crash,,1\n";
  write("out/tasks/63c17317a4a2bc22.result.csv", result);
  write("out/tasks/bb29905865a80a29.result.csv", result);

  EXPECT_EQ(json("run corpus --solver 'sick=exit 3 # {solution}' --max-edges 99 "
                 "--solver 'other=exit 4 # {model} {answer}' -o out")["reused"],
            "2");
  EXPECT_TRUE(contains(read("out/results.csv"), "sick,crash,2,60,,1.5,,,,1,,from before,"));
  EXPECT_EQ(ok("head -1 out/tasks/93e0a5e64ab9dfd7.result.csv"),
            result.substr(0, result.find('\n') + 1));
  EXPECT_EQ(ok("head -1 out/tasks/93e0a5e64ab9dfd7.task.csv"),
            "built_in,command,directory,edges,family,file,graph,lower_bound,memory_limit,name,"
            "optimum,parameters,record,seed,sha256,solver,source_optimum,task,time_limit,tolerance,"
            "upper_bound,version,vertices\n");
}

TEST_F(Runs, ADamagedResultIsRunAgain) {
  build("greedy-trap d=2\n");
  ok("mfasp run 'my corpus' -o out; sed -i '2d' out/tasks/*.result.csv");
  const Row again = json("run 'my corpus' -o out");
  EXPECT_EQ(again["reused"], "0");
  EXPECT_EQ(again["statuses"], R"({"optimal": 1})");
}

TEST_F(Runs, TwoRunsDoNotShareAFolder) {
  build("greedy-trap d=2\n");
  refused("mkdir out; flock out mfasp run 'my corpus' -o out", "another mfasp is working");
}

}  // namespace
}  // namespace mfasp
