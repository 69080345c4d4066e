#include "core/shell.hpp"
#include "experiments/run/runner.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Runs : public Scratch {
 protected:
  void build(const std::string& spec) {
    write("my.spec", spec);
    ok("mfasp corpus build my.spec -o 'my corpus'");
  }
  /// Whether any process listed in the file "pids" still runs.
  [[nodiscard]] bool survivors() const {
    return shell(
               "for pid in $(cat pids); do grep -qs '^State:.[^Z]' /proc/$pid/status && exit 0; "
               "done; exit 1")
               .status == 0;
  }
};

TEST(FillIn, QuotesEachValueForWhereItStands) {
  EXPECT_EQ(fill_in(R"(a {x} "{x}" '{x}' {y} {z})", {{"x", "p $q"}, {"y", "{x}"}}),
            R"(a 'p $q' ""'p $q'"" '''p $q''' '{x}' {z})");
}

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
  for (const char* plot : {"cactus", "profile", "found", "ratios", "time-by-size-greedy-trap"})
    EXPECT_TRUE(exists(concat("out/plots/", plot, ".pdf"))) << plot;
}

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
  for (const Row& row : rows)
    EXPECT_EQ(row["status"] + ' ' + row["cost"], "timeout 12") << row["solver"];
}

TEST_F(Runs, AReadySolverIsTreatedLikeTheSameCommandOfAUser) {
  SKIP_WITHOUT("highs");
  build("steiner n=9 variant=sparse\n");
  // The real program, which starts so late that it ends after the limit.
  write("highs", concat("#!/bin/sh\nsleep 0.6; exec ", trim(ok("command -v highs")), " \"$@\""));
  ok("chmod +x highs; PATH=$PWD:$PATH mfasp run 'my corpus' --model source --time-limit 0.5 -j 2 "
     "--solver highs --solver 'own=highs --time_limit {time_limit} --solution_file {answer} "
     "{model}' "
     "-o out");
  const std::vector<Row> rows = table("out/results.csv");
  EXPECT_EQ(rows.at(0)["status"], "timeout");
  for (const char* column : {"status", "cost", "lower_bound", "solver_version"}) {
    EXPECT_NE(rows.at(0)[column], "") << column;
    EXPECT_EQ(rows.at(0)[column], rows.at(1)[column]);
  }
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

TEST_F(Runs, OnlyASolverThatFailsOnTheBlockFormAloneIsRefused) {
  build("greedy-trap d=2 form=blocks\n");
  ok("mfasp run 'my corpus' -o out --solver 'broken=exit 1 # {solution}' "
     "--solver 'dimacs=grep -q ^p.edge {graph} && mfasp solve {graph} -o {solution}'");
  EXPECT_EQ(table("out/results.csv").at(0)["status"], "crash");
  EXPECT_EQ(table("out/results.csv").at(1)["status"], "refused");
}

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
  EXPECT_EQ(json(run)["reused"], "2");
  EXPECT_FALSE(survivors());
  EXPECT_EQ(ok("wc -l < calls; grep -c ,optimal, out/results.csv; wc -l < out/results.csv"),
            "5\n4\n5\n");
  EXPECT_EQ(json(run)["reused"], "4");
  EXPECT_EQ(json(run + " --time-limit 30")["reused"], "0");
  ok("echo '# changed' >> solver.sh");
  EXPECT_EQ(json(run)["reused"], "0");
}

TEST_F(Runs, TheReadySolversNeedNothingButTheirNames) {
  build("greedy-trap d=2 copies=1\ntight-tutte-ones k=2\n");
  for (const std::string solver : {"cbc", "clasp", "highs", "scip"}) {
    SKIP_WITHOUT(solver);
    EXPECT_EQ(json(concat("run 'my corpus' --solver ", solver, R"( -o "by 'a \"b )", solver,
                          '"'))["statuses"],
              R"({"optimal": 2})")
        << solver;
  }
  EXPECT_EQ(json("run 'my corpus' --solver cbc --model source -o source")["statuses"],
            R"({"optimal": 1, "refused": 1})");
  ok("mfasp run 'my corpus' -o ours; mfasp report ours by* source -o all");
  for (const char* text : {"6 solvers on 2 instances", "cbc (source)", "cbc (structural)",
                           "greedy-trap d=2 copies=1, seed 1"})
    EXPECT_TRUE(contains(read("all/report.html"), text));
  EXPECT_FALSE(exists("Highs.log"));
}

TEST_F(Runs, AnswersToModelsAreJudgedLikeAnyOthers) {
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

TEST_F(Runs, ASolverThatStopsEarlyOnItsTimeLimitHasATimeout) {
  SKIP_WITHOUT("cbc");
  build("odd-ears n=11\n");
  // The real program, under a shorter limit than the runner's.
  write("cbc", concat("#!/bin/sh\nexec ", trim(ok("command -v cbc")),
                      R"( "$1" preprocess off seconds 0 solve solution "$8")"));
  ok("chmod +x cbc; PATH=$PWD:$PATH mfasp run 'my corpus' --solver cbc -o out");
  EXPECT_EQ(table("out/results.csv").at(0)["status"], "timeout");
}

TEST_F(Runs, AMissingProgramStopsTheRunBeforeItStarts) {
  build("steiner n=9\n");
  refused("mfasp run 'my corpus' --solver 'mine=./my-slover {graph} {solution}' -o out",
          "'./my-slover', which is not found");
  refused("mfasp run 'my corpus' --solver cbcc -o out", "did you mean 'cbc'");
  refused("program=$(command -v mfasp); PATH=$PWD $program run 'my corpus' --solver clasp -o out",
          "apt install clasp");
  EXPECT_FALSE(exists("out"));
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

TEST_F(Runs, ACorpusCanCarryItsModels) {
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
  write_table(path("c/models.csv"), {"file", "instance", "model", "optimum", "sha256", "version"},
              edited);
  EXPECT_TRUE(contains(shell("mfasp corpus check c").out, "models.csv:2: the optimum"));
}

TEST_F(Runs, ModelsFollowARebuildAndTheLimitOnEdges) {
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

TEST_F(Runs, ADamagedCorpusIsRefused) {
  build("steiner n=9\n");
  refused("echo >> my\\ corpus/instances/*; mfasp run 'my corpus' -o out", "missing or damaged");
}

TEST_F(Runs, SlurmAndLocalRunsAgree) {
  if (std::getenv("MFASP_TEST_SLURM") == nullptr)
    GTEST_SKIP() << "set MFASP_TEST_SLURM=1 to test on a private Slurm";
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
    EXPECT_EQ(here[at].values, there[at].values);
  }
}

}  // namespace
}  // namespace mfasp
