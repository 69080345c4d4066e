// `run --slurm` against stand-ins for Slurm's commands, which misbehave as a cluster can, and
// against a private Slurm.
#include <gtest/gtest.h>

#include <cstddef>
#include <cstdlib>
#include <vector>

#include "core/text.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class StandInSlurm : public Scratch {
 protected:
  void SetUp() override {
    Scratch::SetUp();
    ok("mkdir bin; echo greedy-trap d=2 > s.spec; mfasp corpus build s.spec -o corpus");
    for (const char* name : {"scontrol", "sacct", "scancel", "squeue"}) stand_in(name, "");
  }
  /// Each call is noted in the file "calls".
  void stand_in(const std::string& name, const std::string& body) {
    write("bin/" + name, concat("#!/bin/sh\necho ", name, " \"$@\" >> calls\n", body, '\n'));
    ok("chmod +x bin/" + name);
  }
  /// An sbatch that prints `answer` and runs `job` in the background, where `task` runs the task.
  void sbatch(const std::string& answer, const std::string& job) {
    stand_in("sbatch", concat("cat > script; task() { SLURM_ARRAY_TASK_ID=0 sh script; }\n(", job,
                              ") > /dev/null 2>&1 &\necho '", answer, "'"));
  }
  [[nodiscard]] static std::string command(const std::string& options) {
    return "PATH=$PWD/bin:$PATH mfasp run corpus --slurm -o out " + options;
  }
  /// The exit status, and the status of the only run.
  std::string run(const std::string& options, const std::string& environment = "") {
    const int status = shell(environment + ' ' + command(options)).status;
    return concat(status, ' ', table("out/results.csv").at(0)["status"]);
  }
};

TEST_F(StandInSlurm, EveryCommandGoesToTheJobsCluster) {
  sbatch("7;other", "sleep 2; task");
  stand_in("squeue", R"(case "$*" in *--clusters=other*) printf 'CLUSTER: other\n7_0 RUNNING\n' ;;
    *) echo 'Invalid job id specified' >&2; exit 1 ;; esac)");
  EXPECT_EQ(run("--sbatch-option=--clusters=other --result-wait 0"), "0 optimal");
  EXPECT_TRUE(contains(read("calls"), "scontrol --clusters=other"));

  sbatch("7;other", "true");
  ok("rm calls; set -m; " + command("--time-limit 9") +
     " & until grep -s squeue calls; do sleep 0.05; done; kill -INT $!; wait $! || true");
  EXPECT_TRUE(contains(read("calls"), "scancel --clusters=other 7\n"));
}

TEST_F(StandInSlurm, TheUsersFiltersDoNotHideTheJob) {
  sbatch("7", "sleep 2; task");
  stand_in("squeue", "[ -n \"$SQUEUE_PARTITION\" ] || echo 7_0 PENDING");
  EXPECT_EQ(run("--result-wait 0 --time-limit 0.5", "SQUEUE_PARTITION=gpu"), "0 optimal");
}

TEST_F(StandInSlurm, SilenceIsNoEnd) {
  sbatch("7", "sleep 2; task");
  EXPECT_EQ(run("--result-wait 0"), "0 optimal");
  // Only when a run could have ended is the job given up, and then it is cancelled.
  sbatch("7", "true");
  EXPECT_EQ(run("--result-wait 0 --time-limit 1"), "1 lost");
  EXPECT_TRUE(contains(read("calls"), "scancel 7\n"));
}

TEST_F(StandInSlurm, AResultMayShowLate) {
  sbatch("7", "sleep 2; task");
  stand_in("squeue", "echo 'Invalid job id specified' >&2; exit 1");
  EXPECT_EQ(run(""), "0 optimal");
}

TEST_F(StandInSlurm, TheMemoryLimitIsAskedForUnlessTheUserDoes) {
  sbatch("7", "task");
  EXPECT_EQ(run("--memory-limit 1000"), "0 optimal");
  EXPECT_EQ(run("--memory-limit 2000 --sbatch-option=--mem-per-cpu=3G"), "0 optimal");
  EXPECT_EQ(ok("grep -o -e '--mem[^ ]*' calls"), "--mem=1356M\n--mem-per-cpu=3G\n");
}

TEST_F(StandInSlurm, WhatTheSchedulerKillsIsRunAgain) {
  const std::string solver =
      "--solver 'mine=[ -e room ] || kill -9 $$; mfasp solve {graph} -o {solution}' ";
  sbatch("7", "true");
  stand_in("squeue", "echo 7_0 OUT_OF_MEMORY");
  EXPECT_EQ(run(solver), "1 killed");
  EXPECT_TRUE(contains(read("out/results.csv"), "Slurm reports OUT_OF_MEMORY"));

  sbatch("7", "task");
  stand_in("squeue", "echo 7_0 RUNNING");
  EXPECT_EQ(run(solver), "1 killed");
  write("room", "");
  EXPECT_EQ(run(solver + "--sbatch-option=--mem=8G"), "0 optimal");
  EXPECT_EQ(run("--solver 'mine=kill -SEGV $$; : {solution}'"), "0 crash");
}

TEST_F(StandInSlurm, EachRepeatIsATaskWithItsSeed) {
  sbatch("7", "for at in 0 1 2; do SLURM_ARRAY_TASK_ID=$at sh script; done");
  stand_in("squeue", "echo 7_0 RUNNING");
  EXPECT_EQ(run("--repeats 3 --solver 'mine=echo {seed} >> seeds; echo s UNKNOWN # {solution}'"),
            "0 gave-up");
  EXPECT_TRUE(contains(read("calls"), "--array=0-2"));
  EXPECT_EQ(read("seeds"), "1\n2\n3\n");
}

TEST_F(Runs, SlurmAndLocalRunsAgree) {
  if (std::getenv("MFASP_TEST_SLURM") == nullptr) {
    GTEST_SKIP() << "set MFASP_TEST_SLURM=1 to test on a private Slurm";
  }
  build("tight-tutte-ones k=1\nsteiner n=9\n");
  const std::string run =
      "mfasp run 'my corpus' --time-limit 3 --algorithm auto --solver 'crash=exit 3 # {solution}' "
      "--solver 'signal=sh on-signal.sh {graph} {solution}' ";
  write("on-signal.sh", R"(trap 'mfasp solve "$1" -o "$2"; exit' TERM; sleep 600 & wait)");
  ok(run + "-o here");
  // The cluster allows arrays of 4, so the 6 tasks need two.
  const std::string jobs =
      ok(concat("'", source_path("tests/experiments/with_slurm"), "' ", run,
                "--slurm --partition tiny --sbatch-option=--comment=x -o there >&2;",
                "ls there/slurm | cut -d_ -f1 | uniq | wc -l"));
  EXPECT_EQ(jobs, "2\n");
  std::vector<Row> here = table("here/results.csv");
  std::vector<Row> there = table("there/results.csv");
  ASSERT_EQ(there.size(), 6U);
  EXPECT_EQ(there[2]["status"] + ' ' + there[2]["ratio"], "timeout 1");
  for (std::size_t at = 0; at < here.size(); ++at) {
    for (const char* column : {"seconds", "cpu_seconds"}) here[at].set(column, there[at][column]);
    // Whether an answer on a signal comes late depends on the load.
    if (here[at]["solver"] == "signal") {
      for (const char* column : {"late", "detail"}) here[at].set(column, there[at][column]);
    }
    EXPECT_EQ(here[at].values, there[at].values);
  }
}

}  // namespace
}  // namespace mfasp
