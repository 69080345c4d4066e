#include "core/shell.hpp"
#include "experiments/run/task.hpp"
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
  EXPECT_EQ(ok("cd out/plots; echo *.pdf"),
            "cactus.pdf cover-ratios.pdf profile.pdf ratios.pdf time-by-size-greedy-trap.pdf\n");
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
    EXPECT_EQ(
        json(concat("run 'my corpus' --solver ", solver, " -o 'by ", solver, "'"))["statuses"],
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
}

TEST_F(Runs, ADamagedCorpusIsRefused) {
  build("steiner n=9\n");
  refused("echo >> my\\ corpus/instances/*; mfasp run 'my corpus' -o out", "missing or damaged");
}

TEST_F(Runs, SlurmAndLocalRunsAgree) {
  if (std::getenv("MFASP_TEST_SLURM") == nullptr)
    GTEST_SKIP() << "set MFASP_TEST_SLURM=1 to test on a private Slurm";
  build("tight-tutte-ones k=1..2\nsteiner n=9\n");
  const std::string run =
      "mfasp run 'my corpus' --algorithm auto --solver 'crash=exit 3 # {solution}' ";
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
  for (std::size_t at = 0; at < here.size(); ++at) {
    here[at].set("seconds", there[at]["seconds"]);
    EXPECT_EQ(here[at].values, there[at].values);
  }
}

}  // namespace
}  // namespace mfasp
