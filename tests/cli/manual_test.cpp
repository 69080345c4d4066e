// The manual says what the program does.
#include <cstring>
#include <filesystem>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "experiments/claims/reproduce.hpp"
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
    if (entry.path().extension() == ".md")
      all.push_back("docs/" + entry.path().filename().string());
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
  if (const std::string program = lacking(session); !program.empty())
    GTEST_SKIP() << program << " is not installed";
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

/// An sh block installs something, needs a cluster or takes minutes. Its options must still exist.
TEST_P(EachPage, ItsLongCommandsAreUnderstood) {
  for (const std::string& block : blocks(GetParam(), "sh")) {
    for (const std::string& line : split(replace_all(block, "\\\n", ""), '\n')) {
      if (line.starts_with("mfasp ")) ok(line.substr(0, line.find(" #")) + " --help");
      if (line.starts_with("scripts/"))
        ok("test -x " + shell_quoted(source_path(split(line, ' ')[0])));
    }
  }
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
  for (const std::string& part : parts)
    EXPECT_TRUE(!part.ends_with(".cpp") || std::filesystem::exists(source_path(part))) << part;
  for (const Claim& claim : claims()) {
    EXPECT_TRUE(!is_digit(claim.name.back()) || std::ranges::count(parts, claim.name) == 1)
        << claim.name;
  }
}

TEST_F(Manual, TheReferenceIsCurrent) {
  EXPECT_EQ(ok("mfasp manual markdown"), file_text(source_path("docs/commands.md")));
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
  for (const std::string& example : examples) {
    if (!lacking(example).empty()) continue;
    // This stands for the user's own program, or for another solver's answer.
    const bool foreign =
        example.find(".py ") != std::string::npos || example.find(".sol ") != std::string::npos;
    // These two would use up their default limits.
    const bool validates = example.starts_with("    mfasp validate");
    const bool runs = example.starts_with("    mfasp run");
    const bool limited = example.find("--time-limit") != std::string::npos;
    const std::string limit = limited     ? ""
                              : validates ? " --time-limit 3"
                              : runs      ? " --time-limit 0.2"
                                          : "";
    const Finished finished = shell(example + (foreign ? " --help" : limit));
    EXPECT_LE(finished.status, validates ? 1 : 0) << example << '\n' << finished.error;
  }
}

TEST_F(Manual, EveryFormatExampleReadsAsStated) {
  const std::vector<std::string> graphs = blocks("docs/formats.md", "text graph");
  const std::vector<std::string> systems = blocks("docs/formats.md", "text sets");
  EXPECT_GE(graphs.size() + systems.size(), 16U);
  for (const std::string& text : graphs)
    EXPECT_EQ(graph_from(text).graph, Graph(3, {{0, 1}, {1, 2}})) << text;
  for (const std::string& text : systems)
    EXPECT_EQ(describe(sets_from(text)), "1: 1; 2: 1 2; 3: 1 2; 4: 2") << text;
}

TEST_F(Manual, EveryCommandHasHelpAndCompletion) {
  const std::string complete =
      "source <(mfasp manual bash); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _mfasp; echo "
      "\"${COMPREPLY[*]}\"";
  EXPECT_EQ(ok("COMP_WORDS=(mfasp solve --algorithm f);" + complete), "fpt factor-critical\n");
  EXPECT_EQ(ok("COMP_WORDS=(mfasp reduce mkec --shu);" + complete), "--shuffle\n");
  const std::vector<std::string> names = split(trim(ok("COMP_WORDS=(mfasp '');" + complete)), ' ');
  EXPECT_GE(names.size(), 16U);
  for (const std::string& name : names)
    EXPECT_TRUE(contains(ok("mfasp " + name + " --help"), "Example:\n  mfasp " + name));
}

}  // namespace
}  // namespace mfasp
