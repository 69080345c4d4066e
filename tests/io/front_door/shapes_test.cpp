// One small file of each everyday shape.
#include <gtest/gtest.h>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "tests/basics.hpp"
#include "tests/io/containers.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Cases = std::vector<std::pair<std::string, std::string>>;
const std::string paw = "a-b a-c b-c c-d";
const std::string numbered = "1-2 1-3 2-3 3-4";

std::string graph_or_error(const std::string& text, const FileOptions& options = {}) {
  try {
    Input input = opened(Input("in", text), options);
    return describe(read_one_graph(input, options.format));
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string sets_or_error(const std::string& text, const FileOptions& options = {}) {
  try {
    Input input = opened(Input("in", text), options);
    return describe(read_sets(input, options.format));
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(Shapes, OfGraphsNeedNoOption) {
  const Cases cases{
      {"0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", numbered},
      {"4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", numbered},
      {"0,2.5,1,0\n2.5,0,1,0\n1,1,0,7\n0,0,7,0\n", numbered},
      {"[[0 1 1 0]\n [1 0 1 0]\n [1 1 0 1]\n [0 0 1 0]]\n", numbered},
      {"array([[0, 1, 1, 0],\n [1, 0, 1, 0],\n [1, 1, 0, 1],\n [0, 0, 1, 0]])\n", numbered},
      {";a;b;c;d\nd;;;x;\na;;x;x\nb;;;x\nc\n", paw},
      {"a b c d\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", paw},
      {"\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,1,1,0\n\"2\",1,0,1,0\n\"3\",1,1,0,1\n\"4\",0,0,1,"
       "0\n",
       numbered},
      {"a b c\nb c\nc d\nd\n", paw},
      {"a: b, c\nb: c\nc: d\n", paw},
      {"a: New York, b\nb: New York\n", "New York-a New York-b a-b"},
      {"a -> b, c\nb -> a, c\nc -> a, b, d\nd -> c\n", paw},
      {"1\t2,3\n2\t3\n3\t4\n", numbered},
      {"{'a': ['b', 'c'], 'b': ['c'], 'c': ['d']}", paw},
      {"{'a': {'b': {}, 'c': {'w': 1}}, 'b': {'c': {}}, 'c': {'d': {}}}", paw},
      {"a pp b c\nb pp c\nc pd d\ne\na pp b\n", paw + " | e"},
      {"a,knows,b\na,knows,c\nb,knows,c\nc,knows,d\n", paw},
      {",x,y\n0,1,2\n1,1,3\n2,2,3\n3,3,4\n", numbered},
      {"\"p\" \"q\"\n\"1\" 1 2\n\"2\" 1 3\n\"3\" 2 3\n\"4\" 3 4\n", numbered},
      {"0,1\na,b\na,c\nb,c\nc,d\n", paw},
      {"2024-01-01,a,b\n2024-01-02,a,c\n2024-01-03,b,c\n2024-01-04,c,d\n", paw},
      {"0.5 1 2\n0.25 1 3\n1.5 2 3\n0.5 3 4\n", numbered},
      {"node1 node2\nnode2 node3\n", "node1-node2 node2-node3"},
      {"a -- b -- c;\na -- c [weight=2];\nc -- d\n", paw},
      {"1-2\n1-3\n2-3\n3-4\n", numbered},
      {"a->b\na->c\nb->c\nc->d\n", paw},
      {"New York -- Boston\nBoston -- San Jose\n", "Boston-New York Boston-San Jose"},
      {"edges = [('a', 'b'), ('a', 'c'),\n ('b', 'c', {'w': 1}), ('c', 'd'),]\n", paw},
      {"EdgeView([(1, 2), (1, 3), (2, 3), (np.int64(3), 4)])", numbered},
      {"(1, 2)\n(1, 3)\n(2, 3)\n(3, 4)\n", numbered},
      {"(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"},
      {"5 4\n1 2 1\n1 3 1\n2 3 -1\n3 4 1\n", numbered + " | 5"},
      {"5\n4\n1 2\n1 3\n2 3\n3 4\n", numbered + " | 5"},
      {"/* x */ strict digraph { a -> {b c}; b -> c -> d:n [w=1]; e }", paw + " | e"},
      {"<gexf><graph><nodes><node id='0' label='a'/><node id='1' label='b'/></nodes><edges><edge "
       "source='0' target='1'/></edges></graph></gexf>",
       "a-b"},
      {R"({"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [{"source": 0, "target": 1}]})",
       "a-b | c"},
      {R"({"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": [{"data": {"source": "a", "target": "b"}}]}})",
       "a-b"},
      {R"({"nodes": [{"id": 1}, {"id": 0}], "adjacency": [[{"id": 0}], [{"id": 1}]]})", "0-1"},
      {R"({"source": ["a", "b"], "target": ["b", "c"]})", "a-b b-c"},
      {R"([{"to": "a", "from": "b"}, {"from": "b", "to": "c"}])", "a-b b-c"},
      {"Source,Target\n\xC3\xA9,a\nb,e\xCC\x81\n", "a-\xC3\xA9 b-\xC3\xA9"},
      {"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xA3\xF3"
       "d\xBC'/></graph></graphml>",
       " | \xC5\x81\xC3\xB3"
       "d\xC5\xBA"},
      {"graph [ node [ id 0 label \"M&uuml;ller&yuml;\" ] ]", " | M\xC3\xBCller\xC3\xBF"},
      {"# a\nb 2\nc 5\n# b\nc\n# c\nd\n# e\n", paw + " | e"},
      {"a 2\nb {}\nc {'weight': 2}\nb 1\nc {}\nc 1\nd {}\nd 0\n", paw},
      {"Ferries, 1998\n\n*Vertices 2\n*Edges\n1 2\n", "1-2"},
      {R"(graph { "%a" -- "%b" -- "5%" })", "%a-%b %b-5%"},
      {R"({"multigraph": false, "nodes": [{"id": 5}, {"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]})",
       "1-5 | 2"},
      {"<!DOCTYPE graphml\nSYSTEM 'g.dtd'><graphml><graph><node id='Zo'/><node "
       "id='Zo&euml;'/></graph></graphml>",
       " | Zo Zo\xC3\xAB"},
      {"*Vertices 3 1\n*Matrix\n1 1\n", "1-2 1-3"},
      {workbook_of(
           {{"Ties",
             {{"Survey of 2024"}, {}, {"", "From", "To"}, {"", "a b", "c"}, {"", "c", "#d"}}}}),
       "#d-c a b-c"},
      {workbook_of({{"Pasted", {{"p edge 2 1"}, {"e 1 2"}}}}), "1-2"},
      {tar_gz_of({{"g/README.g", "x"}, {"g/meta.g", "name: g"}, {"g/out.g", "% sym\n1 2\n"}}),
       "1-2"},
      {tar_gz_of({{"g/g_nodename.txt", "a\nb\n"}, {"g/g.mtx", "%%MatrixMarket\n2 2 1\n2 1\n"}}),
       "1-2"},
      {zip_of({{"__MACOSX/._g", "x"}, {"g.xlsx", workbook_of({{"S", {{"a", "b"}}}})}}), "a-b"}};
  for (const auto& [text, expected] : cases) EXPECT_EQ(graph_or_error(text), expected) << text;
}

TEST(Shapes, OfSetSystemsNeedNoOption) {
  for (
      const char* text :
      {"S1,a,,\nS2,a,b,c\n", "set,x,y,z\nS1,a\nS2,a,b,c\n", "S1\tna\ta\nS2\tna\ta\tb\tc\n",
       "S1 = ['a']\nS2 = [a, b, c]\n", "set,elements\nS1,a\nS2,\"a; b; c\"\n",
       "set,a,b,c\nS1,1,0,0\nS2,1,1,1\n", "element,S1,S2\na,x,x\nb,,x\nc,,x\n",
       R"({"S1": ["a"], "S2": ["a", "b", "c"]})", "sets = {'S1': {'a'}, 'S2': {'a', 'b', 'c'}}",
       R"({"universe": ["a", "b", "c"], "sets": {"S1": ["a"], "S2": ["a", "b", "c"]}})",
       R"({"incidences": [{"edge": "S1", "node": "a"}, {"edge": "S2", "node": "a"}, {"edge": "S2", "node": "b"}, {"edge": "S2", "node": "c"}]})",
       R"([{"set": "S1", "elements": ["a"]}, {"set": "S2", "elements": ["a", "b", "c"]}])"}) {
    EXPECT_EQ(sets_or_error(text), "S1: a; S2: a b c") << text;
  }
  EXPECT_EQ(sets_or_error("[[1, 2], [], [2, 3, 4]]"), "1: 1 2; 2: ; 3: 2 3 4");
  EXPECT_EQ(sets_or_error("S1\tna\t7\nS2\tna\t7\t8\t9\n"), "S1: 7; S2: 7 8 9");
}

TEST(Shapes, TwoReadingsAreNamedAndEachCanBeChosen) {
  const std::string headed = "Lender,Borrower\nann,bob\nbob,eve\n";
  EXPECT_EQ(offers_in(graph_or_error(headed)),
            (std::vector<std::string>{"--header", "--no-header"}));
  EXPECT_EQ(graph_or_error(headed, {.header = true}), "ann-bob bob-eve");
  EXPECT_EQ(graph_or_error(headed, {.columns = {"borrower", "Lender"}}), "ann-bob bob-eve");
  EXPECT_EQ(graph_or_error(headed, {.header = false}), "Borrower-Lender ann-bob bob-eve");

  const std::string timed = "1400000000 1 2\n1400000020 2 3\n";
  EXPECT_TRUE(contains(graph_or_error(timed), "--columns 2,3"));
  EXPECT_EQ(graph_or_error(timed, {.columns = {"2", "3"}}), "1-2 2-3");
  EXPECT_TRUE(contains(graph_or_error(timed, {.columns = {"2", "4"}}), "there is no column '4'"));

  const std::string lists = "a b c\nb c\nc d\n";
  EXPECT_TRUE(contains(graph_or_error(lists), "--format adjlist"));
  EXPECT_EQ(graph_or_error(lists, {.format = "adjlist"}), paw);

  const std::string universe = "U = {1, 2}\nA = {1}\nB = {2}\n";
  EXPECT_TRUE(contains(sets_or_error(universe), "can list all elements (--header)"));
  EXPECT_EQ(sets_or_error(universe, {.header = true}), "A: 1; B: 2");

  for (const auto& [text, format] : Cases{{"3 2\n1\n1 2\n2\n", "hmetis"},
                                          {"3 2 1\n9 1\n9 1 2\n9 2\n", "hmetis"},
                                          {"3 2 11\n9 1\n9 1 2\n9 2\n4\n5\n", "hmetis"},
                                          {"3 2\n1.5 1 2\n2.5 2 3\n", "cost-first"},
                                          {"1,1,0\n0,1,1\n", "incidence"},
                                          {"1 0\n1 1\n0 1\n", "incidence-t"},
                                          {"2 1\n2 3\n", "lines"}}) {
    EXPECT_TRUE(contains(sets_or_error(text), "--format " + format));
    EXPECT_EQ(sets_or_error(text, {.format = format}), "1: 1 2; 2: 2 3");
  }
}

TEST(Shapes, ASheetOrAMemberCanBeChosen) {
  const std::string book = workbook_of({{"Old", {{"a", "b"}}}, {"New", {{"c", "d"}}}});
  EXPECT_TRUE(contains(graph_or_error(book), "--sheet 'Old' or --sheet 'New'"));
  EXPECT_EQ(graph_or_error(book, {.sheet = "New"}), "c-d");
  EXPECT_EQ(graph_or_error(book, {.sheet = "1"}), "a-b");
  const std::string zip = zip_of({{"x/a.txt", "a b\n"}, {"x/b.txt", "c d\n"}});
  EXPECT_TRUE(contains(graph_or_error(zip), "--member x/a.txt or --member x/b.txt"));
  EXPECT_EQ(graph_or_error(zip, {.member = "b.txt"}), "c-d");
  EXPECT_TRUE(contains(graph_or_error("a b\n", {.sheet = "1"}), "--sheet is for"));
  EXPECT_TRUE(contains(graph_or_error("p edge 1 0\n", {.header = true}), "are for tables"));
}

TEST(Shapes, ARefusalSaysWhatTheFileSeemsToBe) {
  const Cases cases{
      {"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n", "a Git LFS pointer"},
      {"This is the data of our survey.\nPlease cite it, if you use it.\n", "prose"},
      {"<!DOCTYPE html><html></html>", "a web page"},
      {"c new\nh 1 2 0\n5 -1 0\n", "a weighted formula"},
      {"a 2\nb {}\nc {}\nb 2\nc {}\n", "is it truncated?"},
      {"<!DOCTYPE g SYSTEM 'g.dtd'>\n<graphml><graph><node id='&mine;'/></graph></graphml>",
       "in:2: not valid XML: undefined entity"},
      {"%PDF-1.7\n1 2\n", "a PDF document"},
      {"\x93NUMPY\1", "a NumPy array"},
      {"1 a\n2 b\n#\n1 2\n", "Trivial Graph Format"},
      {"nodedef>name\na\n", "GDF"},
      {"0 1 1 0 0\n1 0 1 0 0\n1 1 0 1 0\n", "an adjacency matrix is square"},
      {"New York Boston\nBoston San Jose\nSan Jose New York\n", "save it as CSV"},
      {"[(1, 2), (2, 3), ...]", "shortened"},
      {"[(1, 2), (2, 3)", "never closed"},
      {"graph {\na -- b\n", "not valid DOT"},
      {"graph { 1a -- b }", "not valid DOT"},
      {R"({"format": "mfasp-solution", "c": []})", "'mfasp-solution', but a graph is wanted"},
      {"p edge 4 4\ne 1 2\ne 1 3\n", "is it truncated?"},
      {zip_of({{"a.zip", zip_of({{"b.zip", zip_of({{"g", "1 2\n"}})}})}}), "nest deeper"},
      {zip_of({{"content.xml", "x"}, {"META-INF/manifest.xml", "x"}}), "OpenDocument"}};
  for (const auto& [text, cause] : cases) {
    EXPECT_TRUE(contains(graph_or_error(text), cause)) << text;
  }
}

TEST(Shapes, AnExtensionIsOnlyAHint) {
  EXPECT_TRUE(
      contains(error_of([] { sets_from("A\tg1\tg2\nB\tg2\tg3\n", "in.gmt"); }), "--format rows"));
  EXPECT_TRUE(
      contains(error_of([] { graph_from("1 2 0.5\n1 3 0.5\n", "in.adjlist"); }), "--columns 1,2"));
}

TEST(Shapes, WhatIsFlattenedOrCompletedIsNoted) {
  Input gexf("in",
             "<gexf><graph mode='dynamic'><nodes><node id='a' start='3'/></nodes></graph></gexf>");
  EXPECT_EQ(describe(read_one_graph(gexf)), " | a");
  EXPECT_TRUE(contains(gexf.take_notices().at(0), "flattened"));
  Input formula("in", "p cnf 3 2\n1 -2 0\n2 3\n");
  EXPECT_EQ(describe(read_sets(formula)), sets_or_error("p cnf 3 2\n1 -2 0\n2 3 0\n"));
  EXPECT_TRUE(contains(formula.take_notices().at(0), "no closing 0"));
}

using ShapeFiles = Scratch;

TEST_F(ShapeFiles, WhatUnpacksWithoutEndIsRefused) {
  const std::string blanks(std::size_t{40} << 20, '\n');
  write("bomb.zip", zip_of({{"g.txt", blanks}}));
  refused("mfasp info bomb.zip", "times its size");
  write("bomb.tgz", tar_gz_of({{"README", blanks}, {"g.txt", "1 2\n"}}));
  refused("mfasp info bomb.tgz", "times its size");
  refused("echo \"graph { {$(seq 1100)} -- {$(seq 2000 3100)} }\" | mfasp info -",
          "more than the limit");
}

TEST_F(ShapeFiles, IncrementalSparse6IsReadAsNautyWritesIt) {
  SKIP_WITHOUT("nauty-geng");
  ok("nauty-geng -q 6 > all.g6; nauty-copyg -qi all.g6 > steps.s6; grep -q '^;' steps.s6;"
     "mfasp convert steps.s6 -o all.s6; nauty-copyg -qg all.s6 | cmp - all.g6");
}

TEST_F(ShapeFiles, ATsvHoldsNoFormula) {
  const NamedGraph named{Graph(2, {{0, 1}}), Names({"=1+1", "b"})};
  write_graph(path("g.tsv"), named);
  EXPECT_EQ(read("g.tsv"), "Source\tTarget\n'=1+1\tb\n");
  EXPECT_EQ(describe(read_graph(path("g.tsv"))), describe(named));
}

TEST_F(ShapeFiles, ASpecSaysHowToReadAndPassesNoticesOn) {
  write("g.txt", "1400000000 1 2\n1400000020 2 3\n1400000040 3 3\n");
  write("my.spec", "file g.txt columns=2,3 header=\"no\"\n");
  EXPECT_TRUE(contains(ok("mfasp corpus build my.spec -o c 2>&1"), "dropped 1 loop"));
  EXPECT_EQ(table("c/manifest.csv")[0]["vertices"], "3");
}

TEST_F(ShapeFiles, OurTablesSurviveASpreadsheet) {
  write("my.spec", "odd-ears n=11 chords=25\n");
  ok("mfasp corpus build my.spec -o c && mfasp run c --algorithm auto -o r");
  ok(R"(sed -i -E 's/,/;/g; s/;1$/;1.0/; s/(;[0-9]+)\.([0-9]+;)/\1,\2/g; s/true/TRUE/' c/manifest.csv r/results.csv)");
  EXPECT_TRUE(contains(read("r/results.csv"), ";0,"));
  ok("mfasp corpus check c");
  SKIP_WITHOUT("gnuplot");
  ok("mfasp report r");
  refused("sed -i -E 's/;optimal;[0-9,]+;/;optimal;;/' r/results.csv; mfasp report r",
          "has no time");
}

}  // namespace
}  // namespace mfasp
