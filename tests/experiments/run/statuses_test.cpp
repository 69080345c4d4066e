// The status and the figures that a run gets for its answer.
#include <gtest/gtest.h>

#include <map>
#include <vector>

#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/fraction.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST_F(Runs, EachFailureGetsItsOwnStatusAndNoProcessSurvives) {
  build("greedy-trap d=2\n");
  write(
      "liar.sh",
      R"(mfasp solve "$1" --algorithm tutte-ones -o - | sed 's/"optimal": false/"optimal": true/' > "$2")");
  ok(R"(mfasp run 'my corpus' -o out --jobs 2 --time-limit 3 --memory-limit 60 --algorithm auto --algorithm tutte-ones --algorithm factor-critical \
    --solver 'honest=mfasp solve {graph} -o {solution}' --solver 'liar=sh liar.sh {graph} {solution}' \
    --solver 'wrong=echo "{\"c\": []}" > {solution}' --solver 'garbage=echo nonsense > {solution}' --solver 'silent=true {solution}' \
    --solver 'crash=kill -SEGV $$; : {solution}' --solver 'hog=head -c 3G /dev/zero | tail > {solution}' \
    --solver '@<b>`slow`=(setsid sleep 600 & echo $! >> pids); echo $$ >> pids; sleep 600; : {solution}')");
  std::map<std::string, std::string> statuses;
  for (const Row& row : table("out/results.csv")) statuses[row["solver"]] = row["status"];
  EXPECT_EQ(statuses, (std::map<std::string, std::string>{{"auto", "optimal"},
                                                          {"tutte-ones", "feasible"},
                                                          {"factor-critical", "refused"},
                                                          {"honest", "optimal"},
                                                          {"liar", "false-claim"},
                                                          {"wrong", "invalid"},
                                                          {"garbage", "invalid"},
                                                          {"silent", "invalid"},
                                                          {"crash", "crash"},
                                                          {"hog", "out-of-memory"},
                                                          {"@<b>`slow`", "timeout"}}));
  EXPECT_EQ(table("out/results.csv")[0]["cover_size"], "2");
  EXPECT_FALSE(survivors());
  EXPECT_TRUE(contains(read("out/results.csv"), ",'@<b>"));

  ok("mfasp report out");
  const std::string page = read("out/report.html");
  EXPECT_TRUE(contains(page, "claimed optimal, but 12 is attained"));
  EXPECT_FALSE(contains(page, "<b>"));
  if (!find_program("gnuplot")) return;
  for (const char* plot : {"cactus", "profile", "found", "ratios", "time-by-size-greedy-trap"}) {
    EXPECT_TRUE(exists(concat("out/plots/", plot, ".pdf"))) << plot;
  }
}

TEST_F(Runs, BoundsAreRecordedAsCostsUnlessASolutionRefutesThem) {
  build("greedy-trap d=2\n");
  ok(R"(mfasp run 'my corpus' -o out --solver 'graph=echo my version 1.10; echo lower bound: 9.5 # {solution}' \
    --solver 'model=echo Dual Bound : +2.01e+01 # {model} {answer}' --solver 'wrong=echo lower bound 13 # {solution}' \
    --solver 'busy=head -c 50M /dev/zero | sha256sum # {solution}')");
  const std::vector<Row> rows = table("out/results.csv");
  EXPECT_EQ(rows.at(0)["lower_bound"], "9.5");
  EXPECT_EQ(rows.at(0)["solver_version"], "1.10");
  // The structural objective is whole, and twice the cost.
  EXPECT_EQ(rows.at(1)["lower_bound"], "10.5");
  EXPECT_EQ(rows.at(2)["lower_bound"], "");
  EXPECT_TRUE(contains(rows.at(2)["detail"], "a cheaper solution is known"));
  EXPECT_GT(rows.at(3).number("cpu_seconds"), Fraction(0));
  EXPECT_TRUE(rows.at(3)["machine"].starts_with(trim(ok("uname -n"))));
}

TEST_F(Runs, TheTightGraphsMeetTheirFactorsExactly) {
  build("tight-tutte-ones k=3\nsteiner n=9 variant=sparse\n");
  ok("mfasp run 'my corpus' --algorithm tutte-ones --algorithm opt-approx --algorithm auto -o out");
  const std::vector<Row> rows = table("out/results.csv");
  EXPECT_EQ(rows.at(0)["tutte_ones_factor"], "2.5");
  EXPECT_EQ(rows.at(5)["cover_bound"], rows.at(5)["source_optimum"]);

  report("out");
  EXPECT_TRUE(contains(read("out/report.html"), "The factors hold: 0 violations in 3 answers"));
  EXPECT_EQ(by_solver("out/summary.csv").at("tutte-ones")["worst_over_guarantee"], "1");
  EXPECT_EQ(by_solver("out/summary.csv").at("opt-approx")["guaranteed"], "2");
}

TEST_F(Runs, OnlyASolverThatFailsOnTheBlockFormAloneIsRefused) {
  build("greedy-trap d=2 form=blocks\n");
  ok("mfasp run 'my corpus' -o out --solver 'broken=exit 1 # {solution}' "
     "--solver 'dimacs=grep -q ^p.edge {graph} && mfasp solve {graph} -o {solution}'");
  EXPECT_EQ(table("out/results.csv").at(0)["status"], "crash");
  EXPECT_EQ(table("out/results.csv").at(1)["status"], "refused");
}

TEST_F(Runs, AnswersToModelsAreGradedLikeAnyOthers) {
  SKIP_WITHOUT("cbc");
  build("odd-ears n=11\n");
  // It solves the model with one more vertex at y = 1 than it needs.
  write(
      "liar.sh",
      R"(sed 's/^Subject To/&\n c0: b1 + b2 + b3 + b4 + b5 + b6 + b7 + b8 >= 8/' "$1" > worse.lp; cbc worse.lp solve solution "$2")");
  ok(R"(mfasp run 'my corpus' -o out --solver 'honest=cbc {model} solve solution {answer}' --solver 'liar=sh liar.sh {model} {answer}' \
    --solver 'printer=cbc {model} solve solution mine >&2; cat mine; exit 30' \
    --solver 'sick=echo first >&2; echo no licence >&2; echo bye; exit 3 # {model} {answer}')");
  const std::vector<Row> rows = table("out/results.csv");
  std::string statuses;
  for (const Row& row : rows) statuses += row["status"] + ' ';
  EXPECT_EQ(statuses, "optimal false-claim optimal crash ");
  EXPECT_EQ(rows.back()["stderr"], "first | no licence");
  EXPECT_EQ(ok("ls out/models | wc -l"), "1\n");
}

TEST_F(Runs, ABadSolutionIsCalledThatAndNotByItsPath) {
  build("greedy-trap d=2\n");
  ok("mfasp run 'my corpus' -o out --solver 'graph=echo nonsense > {solution}' "
     "--solver 'model=echo nonsense > {answer}'");
  const std::vector<Row> rows = table("out/results.csv");
  EXPECT_TRUE(rows.at(0)["detail"].starts_with("solution:1: ")) << rows.at(0)["detail"];
  EXPECT_TRUE(rows.at(1)["detail"].starts_with("answer:")) << rows.at(1)["detail"];
}

TEST_F(Runs, ASolutionMayComeAsWindowsWritesIt) {
  build("greedy-trap d=2\n");
  ok("mfasp run 'my corpus' -o out --solver 'windows=mfasp solve {graph} -o - | "
     "iconv -t UTF-16 > {solution}'");
  EXPECT_EQ(table("out/results.csv").at(0)["status"], "optimal");
}

TEST_F(Runs, ClaimsAreHeldAgainstTheManifestAndAgainstEachOther) {
  build("greedy-trap d=2\n");
  write(
      "liar.sh",
      R"(mfasp solve "$1" --algorithm tutte-ones -o - | sed 's/"optimal": false/"optimal": true/' > "$2")");
  const std::string run =
      "mfasp run 'my corpus' --solver 'liar=sh liar.sh {graph} {solution}' -o out";
  const Row built = table("my corpus/manifest.csv").at(0);
  const auto state_lower_bound = [&](const std::string& bound) {
    write("my corpus/manifest.csv",
          concat("file,family,sha256,lower_bound,version\n", built["file"], ",mine,",
                 built["sha256"], ',', bound, ",1\n"));
  };

  state_lower_bound("1");
  ok(run);
  EXPECT_TRUE(contains(table("out/results.csv").at(0)["detail"], "neither confirm nor refute"));
  ok(run + " --algorithm auto");
  EXPECT_EQ(table("out/results.csv").at(1)["detail"],
            "claimed optimal, but another solver attained 12");

  // The row of the other solver would be kept, and would refute the claim again.
  state_lower_bound("1000");
  ok("rm out/results.csv; " + run);
  EXPECT_EQ(table("out/results.csv").at(0)["status"], "below-bound");
}

}  // namespace
}  // namespace mfasp
