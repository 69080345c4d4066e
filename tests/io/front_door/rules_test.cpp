// Each rule and each check of io/front_door/readings, on a table that it alone decides.
#include "io/front_door/readings/rules.hpp"

#include <gtest/gtest.h>

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/front_door/readings/checks.hpp"
#include "io/front_door/readings/graph_rules.hpp"
#include "io/front_door/readings/set_rules.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/input.hpp"
#include "mfasp/files.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

struct Case {
  std::string text;
  std::string expected;
  std::string file = "in";
};
using Cases = std::map<std::string_view, Case>;

const std::string paw = "a-b a-c b-c c-d";
const std::string numbered = "1-2 1-3 2-3 3-4";
const std::string two_sets = "S1: a; S2: a b c";

void expect_each(const Rulebook& book, const Cases& cases) {
  ASSERT_EQ(cases.size(), book.rules.size());
  for (const Rule& rule : book.rules) {
    const Case& own = cases.at(rule.name);
    Input input(own.file, own.text);
    EXPECT_EQ(
        &book == &graph_rules ? describe(read_one_graph(input)) : describe(read_sets(input, "csv")),
        own.expected);
    EXPECT_TRUE(contains(input.reading(), concat("(rule ", rule.name, ')')));
  }
}

TEST(Rules, EachReadsItsGraph) {
  expect_each(
      graph_rules,
      {{"named-matrix", {",a,b,c,d\na,0,2,1,0\nb,0,0,5,0\nc,0,0,0,1\nd,0,0,0,0\n", paw}},
       {"plain-matrix", {"0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", numbered}},
       {"relations", {"a binds b c\nb blocks c\nc binds d\n", paw, "in.sif"}},
       {"neighbour-cells", {"a,\"b;c\"\nb,c\nc,d\n", paw}},
       {"interactions", {"name,weight\na (pp) b,1\na (pd) c,1\nb (pp) c,2\nc (pp) d,1\n", paw}},
       {"keyed-lists", {"a: b c\nb: c\nc: d\n", paw}},
       {"adjlist-file", {"a b c\nb c\nc d\n", paw, "in.adjlist"}},
       {"closed-lists", {"a b c\nb a c\nc a b d\nd c\n", paw}},
       {"edge-headings", {"subject,predicate,object\na,p,b\na,q,c\nb,r,c\nc,s,d\n", paw}},
       {"edge-columns", {"e1,a,b\ne2,a,c\ne3,b,c\ne4,c,d\n", paw}}});
}

TEST(Rules, EachReadsItsSetSystem) {
  expect_each(
      set_rules,
      {{"set-corner", {"Set,a,b,c\nS1,3,0,0\nS2,1,2,7\n", two_sets}},
       {"element-corner", {"Item,S1,S2\na,TRUE,TRUE\nb,FALSE,TRUE\nc,FALSE,TRUE\n", two_sets}},
       {"no-descriptions", {"S1\t\ta,1.0\nS2\t\ta,0.5\tb,1\tc,2\n", two_sets}},
       {"gmt-file", {"S1\tthe first\ta\nS2\tanother\ta\tb\tc\n", two_sets, "in.gmt"}},
       {"element-cells", {"name,genes\nS1,a\nS2,a|b|c\n", two_sets}},
       {"keyed-sets", {"S1: a\nS2: a b c\n", two_sets}},
       {"bare-lists", {"[[1, 2], [2]]", "1: 1 2; 2: 2"}},
       {"itemsets", {"1 3 5 \n2\n1 4 5 8 \n", "1: 1 3 5; 2: 2; 3: 1 4 5 8"}},
       {"named-rows", {"S1 a\nS2 a b c\n", two_sets}},
       {"set-headings", {"element,cost,set\na,1,S1\na,1,S2\nb,1,S2\nc,1,S2\n", two_sets}},
       {"set-columns", {"S1,a\nS2,a\nS2,b\nS2,c\n", two_sets}}});
}

TEST(Rules, ItemsetsComeInManyDresses) {
  for (const char* text : {"7,2,9\n2,7\n7,9,4,2\n", "7\t2\t9\n2\t7\n7\t9\t4\t2\n"}) {
    EXPECT_EQ(describe(sets_from(text)), "1: 2 7 9; 2: 2 7; 3: 2 4 7 9");
  }
  EXPECT_EQ(describe(sets_from("whole milk\ntea,whole milk,jam\ntea,jam\njam,tea\n")),
            "1: whole milk; 2: jam tea whole milk; 3: jam tea; 4: jam tea");
  // The first number is a cost, a size or a name.
  for (const char* text :
       {"5 1 2 5\n2 1 3\n5 2 3 4 6\n", "3 4 5 9\n1 7\n3 4 6 8\n", "1 5 7\n2 6\n3 5 6 9\n"}) {
    EXPECT_TRUE(contains(error_of([&] { sets_from(text); }), "--format lines")) << text;
  }
}

using Refusals = Scratch;

TEST_F(Refusals, EachCheckOffersTheRightOptions) {
  const Cases cases{
      {"prose", {"This is the data of our survey.\nPlease cite it, if you use it.\n", ""}},
      {"comments", {"a #b\n#b #c\n#c a\na d\n", "#b-#c #b-a #c-a a-d"}},
      {"counts", {"3\n1 2 3 4\n1 3\n2 5 6\n", "1: 1 2 3 4; 2: 1 3; 3: 2 5 6", "sets"}},
      {"first-row", {"4 4\na b\na c\nb c\nc d\n", paw}},
      {"matrix", {"0 1 1 0 0\n1 0 1 0 0\n1 1 0 1 0\n", ""}},
      {"zeros", {"Set,a,b,c,d\nS1,2,0,0,n/a\nS2,1,0,0,3\n", "", "sets"}},
      {"itemsets", {"1 3 5 7\n1 4 5 8\n2 3 6 7\n", ""}},
      {"index", {"17 1 2\n11 1 3\n19 2 3\n12 3 4\n", numbered}},
      {"times", {"20 1 2\n20 1 3\n40 2 3\n40 1 2\n60 3 4\n", numbered}},
      {"better-columns", {"9 1 2\n7 1 3\n9 2 3\n7 3 4\n9 2 1\n", numbered}},
      {"relation", {"a likes x\nb likes y\nb hates z\n", "a-x b-y b-z"}},
      {"attributes", {"Id,Label\nada,Ada Moss\nben,Ben Reed\n", ""}},
      {"stray-names", {"a b c\na c d\nb c a\n", ""}},
      {"further-names", {"n1 n2 n5\nn2 n3 n6\nn3 n1 n7\n", "n1-n2 n1-n3 n2-n3"}},
      {"uneven", {"New York Boston\nRome Cape Town\nOslo Lima\n", ""}}};
  ASSERT_EQ(cases.size(), checks.size());
  for (const Rule& check : checks) {
    const Case& own = cases.at(check.name);
    write("in", own.text);
    const bool sets = own.file == "sets";
    const std::string command =
        sets ? "mfasp convert in -o out.sets " : "mfasp convert in -o out.csv ";
    const std::string message = ok("! " + command + "2>&1");
    EXPECT_TRUE(contains(message, concat("(check ", check.name, ')')));
    EXPECT_TRUE(contains(message, "column | 1"));
    bool offered = own.expected.empty();
    for (const std::string& options : offers_in(message)) {
      if (shell(command + options).status != 0) continue;
      offered = offered || own.expected == (sets ? describe(read_set_system(path("out.sets")))
                                                 : describe(read_graph(path("out.csv"))));
    }
    EXPECT_TRUE(offered) << message;
  }
}

TEST_F(Refusals, AMissingValueIsNoVertexUnlessTheUserSaysSo) {
  for (const std::string word : {"NA", "NaN", "null", "\\N", ""}) {
    write("g.csv", concat("from,to\nAda,Ben\nCy,", word, '\n', word, ",Dot\n"));
    refused("mfasp info g.csv", "(--missing)");
    EXPECT_EQ(describe(read_graph(path("g.csv"), {.missing = true})), "Ada-Ben | Cy Dot");
    if (!word.empty()) {
      EXPECT_EQ(json("info g.csv --columns 1,2")["edges"], "3");
    }
  }
  EXPECT_EQ(describe(graph_from("ZA,NA\nNA,BW\n")), "BW-NA NA-ZA");
  write("s.csv", "S1,a,NA,NA\nS2,a,b,c\n");
  refused("mfasp roundtrip setcover s.csv", "(--missing)");
  EXPECT_EQ(describe(read_set_system(path("s.csv"), {.missing = true})), two_sets);
}

TEST_F(Refusals, TheEdgesOfAFormatThatIsNotReadCanBeTaken) {
  for (const char* text : {"\n1 a\n2 b\n3 c\n#\n1 2 knows\n2 3\n",
                           "nodedef>name\n1\n2\n3\nedgedef>node1,node2\n1,2\n2,3\n"}) {
    write("in", text);
    ok("mfasp convert in -o out.csv " + offers_in(ok("! mfasp info in 2>&1")).at(0));
    EXPECT_EQ(read("out.csv"), "Source,Target\n1,2\n2,3\n");
  }
}

TEST_F(Refusals, ASetSystemIsSentToRoundtrip) {
  for (const char* text :
       {"p hs 2 1\n1 2\n", "s: a b\nt: b c\n", "set,element\ns,a\n", "3 1\n1 2 3\n",
        "1 3 5 7\n1 4 5 8\n2 3 6 7\n", R"({"sets": [[1, 2]]})", "S1\tna\ta\nS2\tna\ta\tb\tc\n"}) {
    write("in", text);
    refused("mfasp solve in", "roundtrip setcover");
  }
}

using Telling = Scratch;

TEST_F(Telling, AnInferredReadingIsStated) {
  write("g.csv", ",p,q\n0,a,b\n1,b,c\n");
  const std::string said = "columns 2 and 3 as edges; column 1 ignored";
  for (const std::string command : {"info g.csv", "solve g.csv", "convert g.csv -o g.col"}) {
    const std::string errors = ok("mfasp " + command + " 2>&1 >/dev/null | head -n 1");
    EXPECT_TRUE(contains(errors, said));
    EXPECT_TRUE(contains(json(command)["reading"], said));
  }
  // The library makes no notice of the plainest reading, and the program none of a stated one.
  write("g.txt", "a b\nb c\n");
  EXPECT_TRUE(contains(json("info g.txt")["reading"], "columns 1 and 2 as edges"));
  std::vector<std::string> notices;
  (void)read_graph(path("g.txt"), {.notices = &notices});
  EXPECT_TRUE(notices.empty());
  EXPECT_EQ(ok("mfasp info g.txt --format edgelist 2>&1 >/dev/null"), "");
}

TEST_F(Telling, SkippedLinesStillCount) {
  for (const char* faulty :
       {"{\"nodes\": [],\n\"links\": [{}]}\n", "<graphml><graph>\n<node/></graph></graphml>\n",
        "graph {\na -- -- b }\n", "[(1, 2),\n(2, ...)]\n", "p edge 2 1\ne 1 3\n", "a,b\n\"b,c\n"}) {
    write("in", concat("some\nwords above\n", faulty));
    refused("mfasp info in --skip 2", "in:4: ");
  }
  write("in", "some\nwords above\nlender,borrower\n1,2\n2,3\n3,1\n");
  EXPECT_TRUE(contains(ok("mfasp info in --skip 2 2>&1"), "took line 3 for a header"));
  refused("mfasp info in --skip 7", "the file ends within the lines that --skip leaves out");
}

TEST(Rules, TheManualPrintsEach) {
  const std::string page = file_text(source_path("docs/tables.md"));
  for (const std::span<const Rule> rules : {graph_rules.rules, set_rules.rules, checks}) {
    for (const Rule& rule : rules) {
      EXPECT_TRUE(contains(
          page, concat("| ", rule.name, rule.alone ? "\\*" : "", " | ", rule.sentence, " | ",
                       rule.shape ? concat('`', shape_name(*rule.shape), '`') : "all")));
    }
  }
}

}  // namespace
}  // namespace mfasp
