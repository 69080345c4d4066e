// What is read from a solver's output besides its answer.
#include "experiments/run/solvers/output.hpp"

#include <gtest/gtest.h>

#include <map>
#include <optional>
#include <string>

#include "core/text.hpp"
#include "experiments/run/solvers/cost_trace.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/fraction.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST_F(Runs, EachSolversLowerBoundIsToldFromItsUpper) {
  for (const char* line :
       {"c bounds 30 >= 21 @ 0.5", "c bounds - >= 21 @ 0.5", "c LB : 21",
        "c Bounds         : [21;30]", "Best objective 3.0e+01, best bound 2.1e+01, gap 30.0000%"}) {
    write("log", concat(line, '\n'));
    EXPECT_EQ(bound_in(path("log")), Fraction(21)) << line;
  }
}

TEST(CostTrace, KeepsTheFirstTimeOfTheLeastCost) {
  const std::string highs =
      " J       0       0         0 100.00%   -inf            10                 Large        0    "
      "  0      0         0     0.0s\n";
  const std::string scip =
      " time | node  |  dualbound   | primalbound  |  gap   \nr 0.0s|     1 | 9.500000e+00 | "
      "1.000000e+01 |   5.26%\n";
  for (const std::string& text :
       {std::string("o 10\r\n"), std::string("cost: 10 after 3 moves\n"), highs, scip}) {
    CostTrace trace;
    trace.add("o 12\nc 1\no dear\n" + text.substr(0, 3), 1);
    trace.add(text.substr(3), 2);
    trace.add("o 11\n" + text, 3);
    EXPECT_EQ(trace.best().value().value, 10) << text;
    EXPECT_EQ(trace.best().value().seconds, 2) << text;
  }
}

TEST_F(Runs, TheTimeToTheBestAnswerNeedsThatAnswersCost) {
  build("greedy-trap d=2\n");
  ok("cp my\\ corpus/answers/*.solution.json best.json");
  ok("mfasp run 'my corpus' -o out --solver 'open=echo o 14; sleep 0.1; echo o 12; cp best.json "
     "{solution}' "
     "--solver 'stale=echo o 14; cp best.json {solution}'");
  const std::map<std::string, Row> rows = by_solver("out/results.csv");
  EXPECT_GE(rows.at("open").number("seconds_to_best"), Fraction(1, 10));
  EXPECT_LE(rows.at("open").number("seconds_to_best"), rows.at("open").number("seconds"));
  EXPECT_EQ(rows.at("stale")["seconds_to_best"], "");
}

TEST_F(Runs, SayingThatThereIsNoAnswerIsNoGarbage) {
  build("greedy-trap d=2\n");
  ok(R"(mfasp run 'my corpus' -o out --model-format opb --solver 'printed=echo c hm; echo s UNKNOWN # {model}' \
    --solver 'unended=printf "s UNKNOWN" > {answer}' --solver 'graph=echo s UNKNOWN; echo c bye # {solution}' \
    --solver 'milp=echo no solution available > {answer}' --solver 'chatter=echo c hm # {model}' \
    --solver 'wrong=echo s UNKNOWN; echo nonsense > {solution}')");
  std::string statuses;
  for (const Row& row : table("out/results.csv")) statuses += row["status"] + ' ';
  EXPECT_EQ(statuses, "gave-up gave-up gave-up gave-up invalid invalid ");
}

TEST_F(Runs, GurobisClaimIsInItsLogAndCbcsNumbersAreRead) {
  SKIP_WITHOUT("cbc");
  build("tight-tutte-ones k=1\n");
  // An optimal answer in Gurobi's form. Its objective is 2, and the last argument is the log's end.
  write("gurobi.sh", R"(cbc "$1" solve printingOptions all solution "$2.cbc" > /dev/null
awk 'NR > 1 && $2 !~ /^c/ { print $2, $3 }' "$2.cbc" > "$2"; printf "$3"
)");
  ok(R"(mfasp run 'my corpus' -o out --solver 'gsolu=cbc {model} solve gsolu {answer}' \
    --solver 'proof=sh gurobi.sh {model} {answer} "Optimal solution found (tolerance 1.00e-04)\nBest objective 2.0e+00, best bound 2.0e+00\n"' \
    --solver 'gap=sh gurobi.sh {model} {answer} "Optimal solution found (tolerance 5.00e-01)\nBest objective 2.0e+00, best bound 1.0e+00\n"' \
    --solver 'stopped=sh gurobi.sh {model} {answer} "Node limit reached\n"' \
    --solver 'relaxed=cbc {model} initialSolve gsolu {answer}')");
  std::string statuses;
  for (const Row& row : table("out/results.csv")) statuses += row["status"] + ' ';
  EXPECT_EQ(statuses, "optimal optimal feasible feasible gave-up ");
}

}  // namespace
}  // namespace mfasp
