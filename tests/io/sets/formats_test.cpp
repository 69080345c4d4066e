// The formats of set systems: what is detected, what is refused, and that what we write reads back.
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/samples.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST(SetFormats, AreDetectedFromContent) {
  const std::string numbered = "1: 1; 2: 1 2; 3: 1 2; 4: 2";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"2 4\n 5 5\n 5 5\n3 1 2\n3\n3 2 3 4\n", numbered},
      {"2 4\n5 1 1\n5 2 1 2\n5 2 2 1\n5 1 2\n", numbered},
      {"4 2\n1 2 3\n2 3 4\n", numbered},
      {"c note\np hs 4 2\n1 2 3\n2 3 4\n", numbered},
      {"Element,Set\n1,1\n1,2\n2,2\n1,3\n2,3\n2,4\n2,4\n", numbered},
      {"1: 1\n2: 1 2\n3 = {1, 2}\n4: 2 # last\n", numbered},
      {"s:a\nt:a,b\n", "s: a; t: a b"},
      {"big set: \"a b\" c\nnone:\n", "big set: a b c; none: "},
      {"s,a\ns,b\nt,b\n", "s: a b; t: b"}};
  for (const auto& [text, expected] : cases) {
    for (const std::string& variant : {text, "\xEF\xBB\xBF" + replace_all(text, "\n", " \r\n\r\n"),
                                       "# title\n" + text + "# end"}) {
      std::string read;
      const std::string error = error_of([&] { read = describe(sets_from(variant)); });
      EXPECT_EQ(read, expected) << error << '\n' << variant;
    }
  }
}

TEST(SetFormats, BadInputGetsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"4 2\n1 2 3\n2 3 5\n", "in:3: set 5 is out of range (the header declares 4)"},
      {"9 3\n1 2 3\n2 3 4\n", "in:3: the file ends after 2 of 3 elements"},
      {"2 4\n5 5 5 5\n3 1 2 3\n3 2\n", "in:4: the file ends where a set should follow"},
      {"p hs 2 1\n0 1\n", "in:2: set 0 is out of range"},
      {"p hs 900000000 1\n1\n", "never appear"},
      {"2 2\n1 1 1\n1 1 2\n", "(--format orlib)\n  counts first, as rail has them"},
      {"s: a\ns: b\n", "in:2: set 's' is defined twice"},
      {"s: a\nt: b\nu v\n", "in:3: expected a set"},
      {"p edge 2 1\ne 1 2\n", "this is a graph"},
      {"5 4 0\n2 3\n1 3\n1 2 4\n3\n\n", "this is a graph (metis format)"},
      {"Set,a,b\nS1,1,0\nS2,1,1\nTotal,2,1\n", "in:4: 'Total' seems to sum up"},
      {"Source,Target\na,b\n", "this table is a graph"}};
  for (const auto& [text, cause] : cases) {
    const std::string& bad = text;
    EXPECT_TRUE(contains(error_of([&] { sets_from(bad); }), cause)) << text;
  }
}

using SetFiles = Scratch;

TEST_F(SetFiles, EveryWritableFormatReadsBack) {
  Random random(20);
  for (int round = 0; round < 60; ++round) {
    SetSystem system = samples::set_system(random, 7, 7, 1);
    std::erase_if(system.sets, [](const std::vector<Element>& set) { return set.empty(); });
    const std::vector<std::string> odd{"a b", "=1", "x:y", "\"q\"", "#tag", "{z}", "back\\slash"};
    if (round % 2 == 1) {
      system.set_names = Names({odd.begin(), odd.begin() + std::ssize(system.sets)});
      system.element_names = Names({odd.end() - system.element_count, odd.end()});
    }
    for (const std::string extension : {"hgr", "scp", "csv", "sets.gz"}) {
      std::vector<std::string> warnings;
      write_set_system(path("s." + extension), system, {.notices = &warnings});
      EXPECT_EQ(describe(read_set_system(path("s." + extension))),
                describe(warnings.empty() ? system : SetSystem{system.element_count, system.sets}));
      EXPECT_EQ(warnings.empty(), round % 2 == 0 || extension == "csv" || extension == "sets.gz");
    }
  }
}

}  // namespace
}  // namespace mfasp
