// Each rule of scripts/check_structure.py, on a small tree with one fault planted.
#include <gtest/gtest.h>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Structure : public Scratch {
 protected:
  void SetUp() override {
    Scratch::SetUp();
    SKIP_WITHOUT("python3");
    ok("mkdir -p docs core/linux io/front_door cli");
    write("docs/architecture.md",
          "| Folder | Holds | May include |\n|---|---|---|\n| `core/` | a | |\n"
          "| `io/` | b | `core/` |\n| `io/front_door/` | c | all above |\n| `cli/` | d | all above "
          "|\n");
    write("core/a.hpp",
          "namespace mfasp {\nstruct Rule {\n  int size() const;\n  int twice() const { return 2 * "
          "size(); }\n};\nvoid apply(std::function<void(int)> work = {});\n}\n");
    write("core/a.cpp",
          "namespace mfasp {\nnamespace {\nvoid own() {}\n}\nint Rule::size() const { return '}'; "
          "}\nvoid apply(std::function<void(int)> work) { work(1); }\n}\n");
    write("core/linux/b.cpp", "namespace {\nint id() { return gettid(); }\n}\n");
    write("cli/c.cpp", "#include \"io/front_door/d.hpp\"\nnamespace {\nstruct Rule {};\n}\n");
    ASSERT_EQ(faults(), "");
  }

  [[nodiscard]] std::string faults() const {
    const Finished found =
        shell("python3 -B " + shell_quoted(source_path("scripts/check_structure.py")) + " .");
    EXPECT_EQ(found.status, found.error.empty() ? 0 : 1);
    return found.error;
  }
};

TEST_F(Structure, AStrictReaderMayNotIncludeTheFrontDoor) {
  write("io/e.cpp", "#include \"core/a.hpp\"\n#include \"io/front_door/d.hpp\"\n");
  EXPECT_EQ(faults(), "io/e.cpp:2: io/ may not include \"io/front_door/d.hpp\"\n");
}

TEST_F(Structure, AHeaderMayNotDeclareWhatAnotherSourceDefines) {
  ok("sed -i 's/^void apply.*/&\\nvoid apply(int times);/' core/a.hpp");
  write("core/other.cpp", "namespace mfasp {\nvoid apply(int times) {}\n}\n");
  EXPECT_EQ(faults(),
            "core/a.hpp: declares apply, which core/a.cpp does not define\n"
            "core/other.cpp: defines apply, which core/other.hpp does not declare\n");
}

TEST_F(Structure, CallsOfLinuxBelongInOneFolder) {
  ok("mv core/linux/b.cpp io");
  EXPECT_EQ(faults(), "io/b.cpp:2: only Linux has gettid; use it in core/linux/\n");
}

TEST_F(Structure, ATypeMayNotBeDefinedTwice) {
  write("io/e.cpp", "namespace mfasp {\nstruct Rule {};\n}\n");
  EXPECT_EQ(faults(), "io/e.cpp: mfasp::Rule is also defined in core/a.hpp\n");
}

}  // namespace
}  // namespace mfasp
