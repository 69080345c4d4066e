// The manual says what the program does.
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

  /// Runs each "$ command" of the page's console blocks. Output that is shown must be printed.
  void follow(const std::string& page, std::size_t least) {
    ok("mkdir examples build; cp network.col stations.sets examples; ln -s \"$(command -v mfasp)\" "
       "build");
    std::size_t commands = 0;
    for (const std::string& block : blocks(page, "console")) {
      std::string printed;
      for (const std::string& line : split(block, '\n')) {
        if (line.starts_with("$ ")) {
          printed = ok("{ " + line.substr(2) + "\n} 2>&1");
          ++commands;
        } else if (!line.empty() && line != "...") {
          EXPECT_TRUE(contains(printed, line)) << page;
        }
      }
    }
    EXPECT_GE(commands, least);
  }
};

TEST_F(Manual, TheReadmeIsTrue) { follow("README.md", 1); }

TEST_F(Manual, TheTutorialIsTrue) {
  SKIP_WITHOUT("dot");
  follow("docs/tutorial.md", 15);
}

TEST_F(Manual, TheBlockPageIsTrue) {
  follow("docs/blocks.md", 3);
  write("example.blocks", blocks("docs/blocks.md", "text blocks").at(0));
  EXPECT_EQ(json("info example.blocks")["vertices"], "10000000080");
  write("small.blocks", "mfasp-blocks 1\nclass 1 1 1\nclass 2 2 3\njoin 1 2\nend\n");
  write("small.json", blocks("docs/blocks.md", "json").at(0));
  EXPECT_EQ(json("verify small.blocks small.json")["cost"], "1.5");
}

TEST_F(Manual, TheReductionsPageIsTrue) { follow("docs/reductions.md", 2); }

TEST_F(Manual, TheValidatingPageIsTrue) { follow("docs/validating.md", 3); }

TEST_F(Manual, TheSolversPageIsTrue) {
  SKIP_WITHOUT("cbc");
  follow("docs/solvers.md", 3);
}

TEST_F(Manual, TheCorporaPageIsTrue) { follow("docs/corpora.md", 6); }

TEST_F(Manual, TheReferenceIsCurrent) {
  EXPECT_EQ(ok("mfasp manual markdown"), file_text(source_path("docs/commands.md")));
}

TEST_F(Manual, TheLibraryPageShowsTheCompiledExample) {
  EXPECT_EQ(blocks("docs/library.md", "cpp").at(0),
            file_text(source_path("examples/roundtrip.cpp")));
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
