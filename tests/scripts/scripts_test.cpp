// The scripts on machines unlike this one, with stand-ins for the system's commands.
#include <gtest/gtest.h>

#include <map>
#include <string>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Scripts : public Scratch {
 protected:
  /// Runs `command` after scripts/common.bash, as a user without root who has no package yet.
  Finished as_user(const std::string& sudo, const std::string& command) {
    ok("mkdir -p bin");
    for (
        const auto& [name, body] : std::map<std::string, std::string>{
            {"id", "echo 1000"},
            {"dpkg-query", "exit 1"},
            {"apt-get", R"(echo apt "$@" >&2; case "$*" in *broken*|update*) exit 100;; esac)"},
            {"apt-cache",
             R"(case $2 in *gone*) ;; *virtual*) printf '%s:\n  Candidate: (none)\n' $2;; *) printf '%s:\n  Candidate: 1.0\n' $2;; esac)"},
            {"sudo", sudo}}) {
      write("bin/" + name, "#!/bin/sh\n" + body + '\n');
    }
    return shell(concat("chmod +x bin/*; here=$PWD; PATH=$here/bin:$PATH; source ",
                        shell_quoted(source_path("scripts/common.bash")), "; ", command));
  }
};

TEST_F(Scripts, InstallThroughSudoAndGoOnWithoutIt) {
  const Finished allowed = as_user("[ $1 = -n ] && shift; exec \"$@\"", "need libfoo");
  EXPECT_TRUE(contains(allowed.error, "--no-install-recommends libfoo"));
  const Finished denied = as_user("exit 1", "need libfoo; echo on");
  EXPECT_EQ(denied.out, "on\n");
  EXPECT_EQ(denied.error, "Without root, the build goes on without: libfoo\n");
}

TEST_F(Scripts, InstallWhatTheSystemHasAndNameTheRest) {
  const std::string sudo = "[ $1 = -n ] && shift; exec \"$@\"";
  const Finished some =
      as_user(sudo, "need 'gone | virtual | renamed' 'gone1 | gone2' libfoo; echo on");
  EXPECT_TRUE(contains(some.error, "--no-install-recommends renamed libfoo\n"));
  EXPECT_TRUE(contains(some.error, "cannot install gone1|gone2. The build goes on"));
  EXPECT_EQ(some.out, "on\n");
  EXPECT_TRUE(contains(as_user(sudo, "need libfoo broken").error, "cannot install broken. "));

  EXPECT_EQ(as_user("", "MFASP_NAMES_ONLY=1 need 'gone | renamed' libfoo").status, 0);
  const Finished wrong = as_user("", "MFASP_NAMES_ONLY=1 need libgone libfoo");
  EXPECT_EQ(wrong.status, 1);
  EXPECT_TRUE(contains(wrong.error, "asks for libgone, which apt does not offer"));
}

TEST_F(Scripts, AskForNoSnap) {
  write("ubuntu", "ID=ubuntu\nID_LIKE=debian\n");
  write("debian", "ID=debian\n");
  EXPECT_EQ(as_user("", "browser $here/ubuntu; echo -; browser $here/debian").out, "-\nchromium\n");
}

TEST_F(Scripts, TheProgramCallsNothingThatGlibc228Lacks) {
  SKIP_WITHOUT("objdump");
  // Newer versions of these exist only because glibc moved or renamed them.
  const std::string newer = ok(
      R"(objdump -T $(command -v mfasp) | grep -E 'GLIBC_2\.(29|[3-9][0-9])\b' | awk '{print $NF}' |
         grep -vxE '__.*|pthread_.*|[fl]?stat(64)?|exp2?|log2?|pow|fmod' || true)");
  EXPECT_EQ(newer, "");
}

}  // namespace
}  // namespace mfasp
