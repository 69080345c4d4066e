// The scripts on machines unlike this one, with stand-ins for the system's commands.
#include "core/shell.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Scripts : public Scratch {
 protected:
  /// Runs `command` after scripts/common.bash, as a user without root who has no package yet.
  Finished as_user(const std::string& sudo, const std::string& command) {
    ok("mkdir -p bin");
    for (const auto& [name, body] :
         std::map<std::string, std::string>{{"id", "echo 1000"},
                                            {"dpkg-query", "exit 1"},
                                            {"apt-get", "echo apt \"$@\" >&2"},
                                            {"sudo", sudo}})
      write("bin/" + name, "#!/bin/sh\n" + body + '\n');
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
