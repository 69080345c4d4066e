// The manual says what the program does.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/list.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Manual : public Scratch {
 protected:
  /// The contents of the fenced blocks with this label.
  static std::vector<std::string> blocks(const std::string& page, const std::string& label) {
    const std::string text = file_text(source_path(page));
    const std::string fence = "```" + label + '\n';
    std::vector<std::string> found;
    for (std::size_t at = text.find(fence); at != std::string::npos; at = text.find(fence, at)) {
      at += fence.size();
      found.push_back(text.substr(at, text.find("```", at) - at));
    }
    return found;
  }
};

std::vector<std::string> pages() {
  std::vector<std::string> all{"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(source_path("docs"))) {
    if (entry.path().extension() == ".md") {
      all.push_back("docs/" + entry.path().filename().string());
    }
  }
  std::ranges::sort(all);
  return all;
}

/// An outside program that the commands need, but that is not installed.
std::string lacking(const std::string& commands) {
  for (const auto& [use, program] : {std::pair("mfasp draw", "dot"),
                                     {"mfasp certify", "scip"},
                                     {"cbc", "cbc"},
                                     {"highs", "highs"},
                                     {"scip", "scip"},
                                     {"clasp", "clasp"},
                                     {"nauty-geng", "nauty-geng"},
                                     {"python3", "python3"}}) {
    if (commands.find(use) != std::string::npos && !find_program(program)) return program;
  }
  return "";
}

class EachPage : public Manual, public testing::WithParamInterface<std::string> {};

INSTANTIATE_TEST_SUITE_P(Manual, EachPage, testing::ValuesIn(pages()), [](const auto& page) {
  return replace_all(std::filesystem::path(page.param).stem().string(), "-", "_");
});

/// Each "$ command" of a console block must succeed, and print the lines that are shown below it.
TEST_P(EachPage, ItsExamplesRunAsShown) {
  const std::string session = join(blocks(GetParam(), "console"), "");
  if (const std::string program = lacking(session); !program.empty()) {
    GTEST_SKIP() << program << " is not installed";
  }
  ok(concat("mkdir build; ln -s \"$(command -v mfasp)\" build; cp -r ",
            shell_quoted(source_path("examples")), " ."));
  std::string printed;
  for (const std::string& line : split(replace_all(session, " \\\n", " "), '\n')) {
    if (line.starts_with("$ ")) {
      printed = ok("{ " + line.substr(2) + "\n} 2>&1");
    } else if (!line.empty() && line != "...") {
      EXPECT_TRUE(contains(printed, line));
    }
  }
}

/// The command with less to do. Only values change, so every option is still put to use.
std::string scaled_down(std::string command) {
  command = replace_all(command, "build model-ladder", "build one.spec");
  command = replace_all(command, "--time-limit 60", "--time-limit 5");
  if (command.starts_with("mfasp reproduce")) {
    const bool is_whole = command.starts_with("mfasp reproduce -o");
    command += is_whole ? " --claim theorem-17" : " --time-limit 0.02";
  }
  return command;
}

/// An sh block installs something, needs a cluster or takes minutes. Its calls of mfasp run on a
/// corpus of one graph, and with a stand-in for Slurm that runs the job at once.
TEST_P(EachPage, ItsLongCommandsRunScaledDown) {
  const std::string script = replace_all(join(blocks(GetParam(), "sh"), ""), "\\\n", "");
  std::vector<std::string> commands;
  for (const std::string& line : split(script, '\n')) {
    if (line.starts_with("mfasp ")) commands.push_back(line.substr(0, line.find(" #")));
    if (line.starts_with("scripts/")) {
      ok("test -x " + shell_quoted(source_path(split(line, ' ')[0])));
    }
  }
  if (commands.empty()) return;
  if (const std::string program = lacking(join(commands, " ")); !program.empty()) {
    GTEST_SKIP() << program << " is not installed";
  }

  write("one.spec", "greedy-trap d=2\n");
  ok("mfasp corpus spec model-ladder; mfasp corpus build one.spec -o corpus");
  ok("mfasp convert network.col -o network.txt; mfasp convert stations.sets -o rail.scp; mkdir "
     "bin");
  write("bin/sbatch", "#!/bin/sh\ncat > job; SLURM_ARRAY_TASK_ID=0 sh job >&2; echo 1\n");
  ok("for name in scontrol sacct scancel squeue; do echo '#!/bin/sh' > bin/$name; done; chmod +x "
     "bin/*");
  for (const std::string& command : commands) ok("PATH=$PWD/bin:$PATH " + scaled_down(command));
}

TEST_P(EachPage, ItsLinksLeadSomewhere) {
  std::string text = file_text(source_path(GetParam()));
  // A lambda looks like a link.
  for (const std::string& code : blocks(GetParam(), "cpp")) text = replace_all(text, code, "");
  for (std::size_t at = text.find("]("); at != std::string::npos; at = text.find("](", at + 1)) {
    const std::string link = text.substr(at + 2, text.find(')', at) - at - 2);
    if (link.starts_with("http")) continue;
    const std::vector<std::string> parts = split(link, '#');
    std::filesystem::path target = source_path(GetParam());
    if (!parts[0].empty()) target.replace_filename(parts[0]);
    ASSERT_TRUE(std::filesystem::exists(target)) << link;
    if (parts.size() == 1) continue;

    // An anchor is a heading in lower case, with hyphens for blanks and no other punctuation.
    std::string headings = replace_all(lower_case(file_text(target)), " ", "-");
    std::erase_if(headings, [](char c) { return std::strchr("`.,:;'?()+/", c) != nullptr; });
    EXPECT_NE(headings.find("#-" + parts[1] + '\n'), std::string::npos) << link;
  }
}

TEST_F(Manual, TheStoredFormatsReadAsShown) {
  write("example.blocks", blocks("docs/blocks.md", "text blocks").at(0));
  EXPECT_EQ(json("info example.blocks")["vertices"], "10000000080");
  write("small.blocks", "mfasp-blocks 1\nclass 1 1 1\nclass 2 2 3\njoin 1 2\nend\n");
  write("small.json", blocks("docs/blocks.md", "json").at(0));
  EXPECT_EQ(json("verify small.blocks small.json")["cost"], "1.5");
  write("triangle.txt", "1 2\n2 3\n3 1\n");
  write("triangle.json", blocks("docs/formats.md", "json").at(0));
  EXPECT_EQ(json("verify triangle.txt triangle.json")["cost"], "1");
}

TEST_F(Manual, TheTableOfStatementsNamesEachClaimOfThePaperAndItsFile) {
  const std::string page = file_text(source_path("docs/ideas.md"));
  const std::string table = page.substr(page.find("| The paper's statement"));
  const std::vector<std::string> parts = split(table, '`');
  for (const std::string& part : parts) {
    EXPECT_TRUE(!part.ends_with(".cpp") || std::filesystem::exists(source_path(part))) << part;
  }
  for (const Claim& claim : claims()) {
    EXPECT_TRUE(!is_digit(claim.name.back()) || std::ranges::count(parts, claim.name) == 1)
        << claim.name;
  }
}

TEST_F(Manual, TheReferenceIsCurrent) {
  EXPECT_EQ(ok("mfasp manual markdown"), file_text(source_path("docs/commands.md")));
}

TEST_F(Manual, TheCitationsHaveThisVersion) {
  const std::string version = split(split(ok("mfasp --version"), '\n').at(0), ' ').at(1);
  EXPECT_TRUE(contains(file_text(source_path("CITATION.cff")), "\nversion: " + version + '\n'));
  EXPECT_TRUE(contains(blocks("docs/credits.md", "bibtex").at(0), "version " + version + '}'));
}

TEST_F(Manual, TheLibraryPageShowsTheCompiledExample) {
  EXPECT_EQ(blocks("docs/library.md", "cpp").at(0),
            file_text(source_path("examples/roundtrip.cpp")));
}

/// They run in the order of the reference, so each may use what those above it wrote.
TEST_F(Manual, TheExamplesInTheHelpRun) {
  std::vector<std::string> examples;
  bool within = false;
  for (const std::string& line : split(ok("mfasp manual markdown"), '\n')) {
    if (within && line.starts_with("    mfasp ")) examples.push_back(line);
    within = line == "Example:" || (within && !line.starts_with('#'));
  }
  EXPECT_GE(examples.size(), 20U);
  ok("mfasp reduce mkec network.col -k 6 --shuffle 1 -o r.col; mfasp solve r.col -o best.json");
  write("cover.txt", "1 2 3 4\n");
  // A user's reduction from Vertex Cover. Its graph is a triangle, and it rightly claims the
  // cost 1.
  write("mine.py",
        "import sys\nopen(sys.argv[2], 'w').write('p edge 3 3\\ne 1 2\\ne 2 3\\ne 1 "
        "3\\n')\nprint(1, 0)\n");

  for (std::string example : examples) {
    const bool imports = example.starts_with("    mfasp import");
    if (!lacking(imports ? "cbc" : example).empty()) continue;
    if (imports) ok("cbc network.lp solve solution network.sol");

    // These two would use up their default limits.
    const bool limited = example.find("--time-limit") != std::string::npos;
    if (!limited && example.starts_with("    mfasp validate")) example += " --time-limit 3";
    if (!limited && example.starts_with("    mfasp run")) example += " --time-limit 0.2";

    // With one copy of each vertex, the reduction from MkEC is wrong.
    const bool refutes =
        example.find("validate mkec --variant repaired --copies 1") != std::string::npos;
    const Finished finished = shell(example);
    EXPECT_EQ(finished.status, refutes ? 1 : 0) << example << '\n' << finished.error;
  }
}

TEST_F(Manual, EveryFormatExampleReadsAsStated) {
  const std::vector<std::string> graphs = blocks("docs/formats.md", "text graph");
  const std::vector<std::string> systems = blocks("docs/formats.md", "text sets");
  EXPECT_GE(graphs.size() + systems.size(), 16U);
  for (const std::string& text : graphs) {
    EXPECT_EQ(graph_from(text).graph, Graph(3, {{0, 1}, {1, 2}})) << text;
  }
  for (const std::string& text : systems) {
    EXPECT_EQ(describe(sets_from(text)), "1: 1; 2: 1 2; 3: 1 2; 4: 2") << text;
  }
}

TEST_F(Manual, EveryCommandHasHelpAndCompletion) {
  const std::string complete =
      "source <(mfasp manual bash); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _mfasp; echo "
      "\"${COMPREPLY[*]}\"";
  EXPECT_EQ(ok("COMP_WORDS=(mfasp solve --algorithm f);" + complete), "fpt factor-critical\n");
  EXPECT_EQ(ok("COMP_WORDS=(mfasp reduce mkec --shu);" + complete), "--shuffle\n");
  const std::vector<std::string> names = split(trim(ok("COMP_WORDS=(mfasp '');" + complete)), ' ');
  EXPECT_GE(names.size(), 16U);
  for (const std::string& name : names) {
    EXPECT_TRUE(contains(ok("mfasp " + name + " --help"), "Example:\n  mfasp " + name));
  }
}

}  // namespace
}  // namespace mfasp
