// Paths and commands are bytes. None of them may be changed on its way to the solver.
#include <gtest/gtest.h>

#include <cstdlib>
#include <string>
#include <vector>

#include "core/shell.hpp"
#include "core/text.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

const std::vector<std::string> odd_names{
    "no\u00A0break", "caf\xE9",           "\uFEFFmarked",  "two\nlines", "dos\r\nline\r",
    "\"it's\"",      " blanks\t ",        "#note",         "=1+1",       "'=quoted",
    "a,b;c|d",       "\x1A\x1Bn\x1E\x1F", "back\\slash%j", "1,200"};

class OddBytes : public Runs {
 protected:
  /// Runs three solvers in a folder of this name, and returns the statuses. The first solver's name
  /// and command have it too. `prefix` comes before mfasp.
  std::string run_in(const std::string& name, const std::string& prefix = "",
                     const std::string& options = "") {
    const std::string quoted = shell_quoted(name);
    ok(concat("mkdir -p ", quoted, "; cp -r 'my corpus' ", quoted));
    const std::string mine =
        concat(replace_all(name, "=", ""), "=printf %s ", quoted,
               " > seen; mfasp solve {graph} -o {solution} #", name.substr(0, 1));
    const std::string summary = ok(concat(
        "cd ./", quoted, "; ", prefix, " mfasp run 'my corpus' --solver ", shell_quoted(mine),
        " --algorithm auto --solver 'model=test -s {model} && echo no > {answer}' -j 2 -o ", quoted,
        ' ', options, " --json"));
    EXPECT_EQ(read(name + "/seen"), name);
    return summary;
  }
};

constexpr const char* expected = R"("statuses": {"invalid": 1, "optimal": 2})";

TEST_F(OddBytes, ReachTheSolverAndTheReport) {
  build("tight-tutte-ones k=1\n");
  for (const std::string& name : odd_names) {
    SCOPED_TRACE(in_quotes(name));
    EXPECT_TRUE(contains(run_in(name), expected));
    EXPECT_TRUE(contains(run_in(name), R"("reused": 3)"));

    // With no gnuplot on the PATH, the report has only its tables.
    const std::string results = name + '/' + name;
    ok("program=$(command -v mfasp); PATH=/none $program report --json " + shell_quoted(results));
    EXPECT_TRUE(contains(read(results + "/report.html"), "3 solvers on 1 instance"));
  }
}

TEST_F(OddBytes, ReachTheSolverThroughSlurmsScript) {
  build("tight-tutte-ones k=1\n");
  // Like the real sbatch, it refuses a script with a DOS line end.
  write("sbatch", R"(#!/bin/bash
cat > script; ! grep -qa $'\r$' script || exit 1
for task in 0 1 2; do SLURM_ARRAY_JOB_ID=7 SLURM_ARRAY_TASK_ID=$task sh script >&2; done; echo 7)");
  ok("mkdir bin; chmod +x sbatch; mv sbatch bin; for name in squeue scancel scontrol; do "
     "printf '#!/bin/sh\\n' > bin/$name; chmod +x bin/$name; done");

  const std::string name = join(odd_names, "");
  EXPECT_TRUE(
      contains(run_in(name, "PATH=" + shell_quoted(path("bin")) + ":$PATH", "--slurm"), expected));
  EXPECT_TRUE(exists(name + '/' + name + "/slurm/7_2.log"));
}

TEST_F(OddBytes, ReachTheSolverOnARealSlurm) {
  if (std::getenv("MFASP_TEST_SLURM") == nullptr) {
    GTEST_SKIP() << "set MFASP_TEST_SLURM=1 to test on a private Slurm";
  }
  build("tight-tutte-ones k=1\n");
  const std::string with_slurm = shell_quoted(source_path("tests/experiments/with_slurm"));
  const std::string all = join(odd_names, "");
  for (const std::string& name : {all, replace_all(all, "\\", "")}) {
    EXPECT_TRUE(contains(run_in(name, with_slurm, "--slurm --partition tiny"), expected));
    EXPECT_EQ(ok("ls " + shell_quoted(name + '/' + name + "/slurm") + " | wc -l"), "3\n");
  }
}

}  // namespace
}  // namespace mfasp
