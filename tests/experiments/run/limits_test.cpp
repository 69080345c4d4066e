// The limits on a solver's time, memory and output.
#include <gtest/gtest.h>

#include <vector>

#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST_F(Runs, AnAnswerSurvivesTheLimitHoweverItIsWritten) {
  build("greedy-trap d=2\n");
  ok("mfasp solve my\\ corpus/instances/* -o best.json");
  write("on-signal.sh", "trap 'cp best.json \"$1\"; exit' TERM; sleep 600 & wait\n");
  // Like a program in Java, it handles SIGTERM only to exit.
  write("told.sh", "trap exit TERM; sleep $2; sleep 0.2; cp best.json \"$1\"\n");
  ok(R"(mfasp run 'my corpus' -o out --jobs 4 --time-limit 0.5 --solver 'signal=sh on-signal.sh {solution}' \
    --solver 'signal, told=sh on-signal.sh {solution} {time_limit}' --solver 'told=sh told.sh {solution} {time_limit}' \
    --solver 'late=sleep 0.7; cp best.json {solution}')");
  const std::vector<Row> rows = table("out/results.csv");
  ASSERT_EQ(rows.size(), 4U);
  for (const Row& row : rows) {
    EXPECT_EQ(row["status"] + ' ' + row["cost"], "timeout 12") << row["solver"];
  }
}

TEST_F(Runs, AnAnswerIsLateByWhenItWasWrittenAndNotByWhenItsRunEnded) {
  build("greedy-trap d=2\n");
  ok("cp my\\ corpus/answers/*.solution.json best.json");
  // Both go on until they are told to stop, 2 s after the limit.
  ok(R"(mfasp run 'my corpus' -o out -j 2 --time-limit 0.5 \
    --solver 'early=cp best.json {solution}; sleep 600 # {time_limit}' \
    --solver 'idle=trap "cp best.json {solution}; exit" TERM; sleep 600 & wait # {time_limit}')");
  EXPECT_TRUE(contains(report("out"), "under half the wall-clock time"));
  const auto outcome = [&](const std::string& solver) {
    const Row scores = by_solver("out/summary.csv").at(solver);
    return concat(by_solver("out/results.csv").at(solver)["cost"], ' ', scores["answered"], ' ',
                  scores["late"]);
  };
  EXPECT_EQ(outcome("early"), "12 1 0");
  EXPECT_EQ(outcome("idle"), "12 0 1");
}

TEST_F(Runs, SharedMemoryCountsOnceAndLogsAreCapped) {
  build("greedy-trap d=2\n");
  write("forks.sh",
        "held=$(head -c 20M /dev/zero | tr '\\0' x)\n"
        "for _ in $(seq 20); do (sleep 0.5; :) & done; wait; mfasp solve \"$1\" -o \"$2\"\n");
  ok("mfasp run 'my corpus' -o out --memory-limit 250 --solver 'forks=bash forks.sh {graph} "
     "{solution}' "
     "--solver 'loud=yes | head -c 60M; mfasp solve {graph} -o {solution}'");
  const std::vector<Row> rows = table("out/results.csv");
  for (const Row& row : rows) EXPECT_EQ(row["status"], "optimal") << row["solver"];
  const std::string log = read("out/tasks/" + rows.at(1)["task"] + ".log");
  EXPECT_LT(log.size(), 10'000'000U);
  EXPECT_TRUE(log.find("left out the middle") < log.rfind("cost"));
}

TEST_F(Runs, ASolverThatStopsEarlyOnItsTimeLimitHasATimeout) {
  SKIP_WITHOUT("cbc");
  build("odd-ears n=11\n");
  // The real program, under a shorter limit than the runner's.
  write("cbc", concat("#!/bin/sh\nexec ", trim(ok("command -v cbc")),
                      R"( "$1" preprocess off seconds 0 solve solution "$8")"));
  ok("chmod +x cbc; PATH=$PWD:$PATH mfasp run 'my corpus' --solver cbc -o out");
  EXPECT_EQ(table("out/results.csv").at(0)["status"], "timeout");
}

}  // namespace
}  // namespace mfasp
