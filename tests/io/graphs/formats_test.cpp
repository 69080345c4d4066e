// The formats of graphs: what is detected, what is refused, and that what we write reads back.
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/samples.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/graphs/format_list.hpp"
#include "io/text/input.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

const std::string paw = "1-2 1-3 2-3 3-4";

/// The same graph in every format that has lines, and what it reads as.
const std::vector<std::pair<std::string, std::string>> samples_by_format{
    {"c note\np edge 5 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n", paw + " | 5"},
    {"c----\np tw 4 4\n1 2\ncomment\n1 3\n2 3\n3 4\n", paw},
    {"c my graph\n1 2\n1 3\nc more\n2 3\n3 4\n", paw},
    {"c my graph\n4 4\n2 3\n1 3\n1 2 4\n3\n", paw},
    {"p col 4 8\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n", paw},
    {"p tw 4 4\n1 2\n1 3\n2 3\n3 4\n", paw},
    {"5 4\n2 3\n1 3\n1 2 4\n3\n\n", paw + " | 5"},
    {"5 4\n\n3 4\n2 4\n2 3 5\n4\n", "2-3 2-4 3-4 4-5 | 1"},
    {"4 4 1\n2 9 3 9\n1 9 3 9\n1 9 2 9 4 9\n3 9\n", paw},
    {"4 4 010 2\n7 7 2 3\n7 7 1 3\n7 7 1 2 4\n7 7 3\n", paw},
    {"4 4 111\n1 7 2 9 3 9\n1 7 1 9 3 9\n1 7 1 9 2 9 4 9\n1 7 3 9\n", paw},
    {"%%MatrixMarket matrix coordinate real general\n4 4 5\n2 1 .5\n1 2 .5\n3 1 1\n3 2 1\n4 3 "
     "1e3\n",
     paw},
    {"%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 1\n3 2\n4 3\n", paw},
    {"1 2\n1 3\n2 3\n3 4\n", paw},
    {"1 2 0.5 99\n1 3 2\n2 3\n3 4 {'weight': 1, 'a': 2}\n3 3\n2 1\n", paw},
    {"# Nodes: 5 Edges: 4\n1 2\n1 3\n2 3\n3 4\n", paw + " | 5"},
    {"% sym unweighted\n% 4 4 4\n1 2\n1 3\n2 3\n3 4\n", paw},
    {"% bip unweighted\n1 1\n1 2\n", "left 1-right 1 left 1-right 2"},
    {"source target\n1 2\n1 3\n2 3\n3 4\n", paw},
    {"c p\np e\ne c\n007 7\n", "007-7 c-e c-p e-p"},
    {"1,2\n1,3\n2,3\n3,4\n", paw},
    {"Weight,TARGET,source\n9,2,1\n9,3,1\n9,3,2\n9,4,3\n", paw},
    {"person,friend\n1,2\n1,3\n2,3\n3,4\n", paw},
    {"*Vertices 5\n*Edges\n1 2 1.0\n1 3\n*Arcs\n3 2\n*Edgeslist\n3 4 1\n", paw + " | 5"},
    {"*Network x\n*vertices 3\n1 \"a\" 0.1 0.2\n2 b\n3 \"c\"\n*Arcslist\n1 2 3\n", "a-b a-c"},
    {"*Vertices 2\n*Matrix\n0 1\n1 0\n", "1-2"},
    {"graph [\nnode [ id 1 ] node [ id 2 label \"x\" ]\nedge [ target 1 source 2 graphics [ w 1 ] "
     "] ]\n",
     "1-2"},
    {"Creator \"me\"\ngraph\n[\nnode [ id 0 label \"&#233;\" ]\nnode [ id 1 label \"a&amp;b\" "
     "]\nedge [ source 0 target 1 ]\n]\n",
     "a&b-\xC3\xA9"},
    {"Cx\n", "0-1 0-2 1-2 2-3"},
    {">>sparse6<<:Fa@x^\n", "0-1 0-2 1-2 5-6 | 3 4"}};

std::string utf16(const std::string& ascii) {
  std::string wide = "\xFF\xFE";
  for (const char c : ascii) wide += {c, '\0'};
  return wide;
}

TEST(GraphFormats, AreDetectedFromContentHoweverTheyWereSaved) {
  for (const auto& [text, expected] : samples_by_format) {
    for (const std::string& variant :
         {text, "\xEF\xBB\xBF" + text, utf16(text), replace_all(text, "\n", "\r\n"),
          replace_all(text, "\n", "\r"), replace_all(text, "\n", " \t\n"),
          replace_all(text, "\n", "\n\n"), "\n" + text, text.substr(0, text.size() - 1),
          replace_all(text, "\n", "\n# a note\n"), "% a note\n" + text + "% the end"}) {
      std::string read;
      const std::string error = error_of([&] { read = describe(graph_from(variant)); });
      EXPECT_EQ(read, expected) << error << '\n' << variant;
    }
  }
}

TEST(GraphFormats, TabsAndSemicolonsSeparateToo) {
  for (const char* text : {"p edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n", "4 4\n2 3\n1 3\n1 2 4\n3\n",
                           "1 2\n1 3\n2 3\n3 4\n", "Source Target\n1 2\n1 3\n2 3\n3 4\n"}) {
    for (const char* separator : {"\t", ";", "  "}) {
      EXPECT_EQ(describe(graph_from(replace_all(text, " ", separator))), paw) << text << separator;
    }
  }
}

TEST(GraphFormats, TablesKeepTheirNames) {
  const auto read = [](const char* text) { return describe(graph_from(text)); };
  EXPECT_EQ(
      read("My network, 2024\n\nSource,Target\n\"a, b\",\"c\nd\"\n\"say \"\"hi\"\"\", 5\" nail\n"),
      "5\" nail-say \"hi\" a, b-c\nd");
  EXPECT_EQ(read("sep=;\nSource;Target;Weight\nM\xFCller;\x80uro;0,5\n;;\n"),
            "M\xC3\xBCller-\xE2\x82\xACuro");
  EXPECT_EQ(read("New York\tBoston\nBoston\tSan Jose\n"), "Boston-New York Boston-San Jose");
  EXPECT_EQ(read("\"New York\" Boston\nBoston \"San Jose\"\n"), "Boston-New York Boston-San Jose");
  EXPECT_EQ(read("Source,Target\n#cats,#dogs\n# a note, with a comma\nfish,#dogs\n"),
            "#cats-#dogs #dogs-fish");
  EXPECT_EQ(read("1 2 0,5\n2 3 1,5\n"), "1-2 2-3");
}

TEST(GraphFormats, GraphmlTakesEdgesFirstAndNestedGraphs) {
  EXPECT_EQ(describe(graph_from("\n<?xml version='1.0' encoding='UTF-16'?><graphml><graph><edge "
                                "source='a&amp;' target='b'/><!-- <node id='x'/> -->"
                                "<node id='a&amp;'><graph><node id='b'/></graph></node><node "
                                "id='c'><data><node id='y'/></data></node></graph></graphml>")),
            "a&-b | c");
}

TEST(GraphFormats, OneLineSaysWhatWasDropped) {
  Input input("in", "p sp 3 5\na 1 2 7\na 2 1 7\na 1 2 7\na 3 3 7\na 2 3 7\n");
  EXPECT_EQ(describe(read_one_graph(input)), "1-2 2-3");
  EXPECT_EQ(input.take_notices(),
            (std::vector<std::string>{
                "in: dropped 1 loop, merged 2 repeated or reverse edges, ignored 5 directions, "
                "ignored the weights or extra values of 5 entries"}));
}

TEST(GraphFormats, NamesThatLookLikeSlipsAreNoted) {
  const auto notice = [](const char* text) {
    Input input = opened(Input("in", text));
    (void)read_one_graph(input);
    return join(input.take_notices(), "");
  };
  EXPECT_EQ(notice("1,2.0\n2,3.0\n"), "in: kept '2.0' and '2' apart, since names are text");
  EXPECT_EQ(notice("a,b\nb,\" a\"\n"), "in: kept ' a' and 'a' apart, since names are text");
  EXPECT_EQ(notice("1 2\n3 4\n4 l5\n"), "in: took 'l5' for a name, though most names are numbers");
  EXPECT_EQ(notice("a b\nb\xC2\xA0"
                   "c\n"),
            "");
}

TEST(GraphFormats, TwoReadingsAreSettledByFormat) {
  const char* const triangle = "3 3\n2 3\n1 3\n1 2\n";
  EXPECT_EQ(offers_in(error_of([&] { graph_from(triangle); })),
            (std::vector<std::string>{"--format edgelist", "--format metis"}));
  EXPECT_EQ(describe(graph_from(triangle, "in.graph")), "1-2 1-3 2-3");
  const char* const counted = "5 2\n1 2\n2 3\n";
  EXPECT_TRUE(contains(error_of([&] { graph_from(counted); }), "--format counted"));
  EXPECT_EQ(describe(graph_from(counted, "in", "counted")), "1-2 2-3 | 4 5");
  EXPECT_EQ(describe(graph_from(counted, "in", "edgelist")), "1-2 2-3 2-5");
}

TEST(GraphFormats, BadInputGetsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "in:1: the file holds no data"},
      {"p edge 3 3\ne 1 2\ne 2 3\n",
       "in:3: the header declares 3 edges, but the file lists 2; is it truncated?"},
      {"p edge 3 1\ne 1 2\ne 2 3\ne 1 3\n", "in:4: the header declares 1 edge"},
      {"p edge 3 1\ne 0 2\n", "in:2: vertex 0 is out of range (this format counts from 1)"},
      {"p edge 3 1\ne 1 4\n", "in:2: vertex 4 is out of range (the header declares 3)"},
      {"p edge 3 1\ne 1 x\n", "in:2: vertex 'x' is not a whole number"},
      {"p edge 3 1\ne 1", "in:2: the line ends before its vertex"},
      {"e 1 2\ne 2 3\n", "in:1: expected the problem line"},
      {"p edge 99999999999 1\n", "in:1: the header declares 99,999,999,999 vertices; the limit is"},
      {"p edge 900000000 0\n", "in:1: the header declares 900,000,000 vertices, of which"},
      {"4 4\n2 3\n1 3\n1 2 4\n", "in:4: the file ends after 3 of 4 vertices"},
      {"4 4\n2 3\n1 3\n1 2 4\n2\n", "in:5: vertex 4 lists 2, but 2 does not list 4"},
      {"4 4\n2 4\n1 3\n2 9\n1 3\n", "in:4: vertex 9 is out of range"},
      {"# Nodes: 4 Edges: 5\n1 2\n3 4\n", "in:3: the header declares 5 edges"},
      {"a b\nc\nd e\n", "in:2: an edge needs two names"},
      {"%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 3\n",
       "in:2: a graph's matrix is square"},
      {"Source,Target\n1,2\n#REF!,3\n", "in:3: #REF! is a spreadsheet's error"},
      {"Source,Weight\na,1\n", "in:1: each row seems to describe one node"},
      {"Source,Target\na,b\nc,\n", "in:3: column 2 has no name"},
      {"Source,Target\na,b\nSmith, J,b\n", "in:3: the row has 3 values"},
      {"Source,Target\na,\"b\nc,d\n", "in:2: the quotation mark is never closed"},
      {"<graphml><graph>\n<node id='a'/>\n<edge source='a' target='b'/></graph></graphml>",
       "in:3: an edge ends at 'b'"},
      {"<graphml><graph>\n<node id='a'/>", "in:2: not valid XML"},
      {"<!DOCTYPE g [<!ENTITY a 'b'>]><graphml/>", "entity declarations are not read"},
      {"graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "in:3: node '1' is declared twice"},
      {"graph [ node [ id 1 ]\n", "ends inside a list"},
      {"graph [ " + replace_all(std::string(500, 'x'), "x", "a [ "), "nesting is deeper"},
      {"*Vertices 3\n1 a\n", "is it truncated?"},
      {"DQ\n", "needs 2 characters"},
      {"Cx\nCx\n", "in:2: the file holds more than one graph"},
      {":~~~~~~~~\n", "the limit is"},
      {"p hs 2 1\n1 2\n", "this is a set system"},
      {"3 1\n1 2 3\n", "this is a set system (steiner format)"},
      {"2 2\n1 1\n1 1\n2 1 2\n", "this is a set system (orlib format)"},
      {"s: a b\nt: b c\n", "this is a set system"},
      {"set,element\ns,a\n", "this table is a set system"},
      {std::string("ab cd\n\0", 7), "not a text file"},
      {"\x1f\x8b\x08", "the gzip data is truncated"}};
  for (const auto& [text, cause] : cases) {
    const std::string& bad = text;
    EXPECT_TRUE(contains(error_of([&] { graph_from(bad); }), cause)) << text;
  }
}

using GraphFiles = Scratch;

std::vector<std::string> writable_extensions() {
  std::vector<std::string> extensions{"tsv"};
  for (const GraphFormat& format : graph_formats()) {
    if (format.write != nullptr) extensions.push_back(split(format.extensions, ' ').at(0));
  }
  return extensions;
}

TEST_F(GraphFiles, EveryWritableFormatReadsBack) {
  const std::vector<std::string> odd{"a b",  "=1+1", "'=x",         "-x",       "\"q\"", "<&>",
                                     "#tag", "x,y",  "line\nbreak", "\xC3\xA9", " pad ", "source",
                                     "1;2",  "%"};
  const std::vector<std::string> packings{"", ".gz", ".xz", ".zst", ".bz2"};
  Random random(19);
  for (int round = 0; round < 80; ++round) {
    NamedGraph named{samples::any_graph(random, round % 10 == 0 ? 70 : random.between(0, 14))};
    const bool has_names = round % 2 == 1 && named.graph.vertex_count() > 0;
    if (has_names) named.names = Names({odd.begin(), odd.begin() + named.graph.vertex_count()});
    for (const std::string& extension : writable_extensions()) {
      const std::string file = path(concat("g.", extension, random.pick(packings)));
      std::vector<std::string> warnings;
      write_graph(file, named, {.notices = &warnings});
      const std::string warned = join(warnings, "\n");
      const bool renamed = contains(warned, "names");
      std::string expected =
          describe(renamed ? NamedGraph{named.graph, Names(extension == "s6" ? 0 : 1)} : named);
      if (contains(warned, "isolated")) expected.resize(expected.find(" | "));
      EXPECT_FALSE(renamed && (extension == "csv" || extension == "graphml"));
      std::string read;
      const std::string error = error_of([&] { read = describe(graph_from(file_text(file))); });
      EXPECT_EQ(read, expected) << file << ' ' << round << ' ' << error;
    }
  }
}

TEST_F(GraphFiles, ANameNeverBecomesAFormula) {
  write_graph(path("g.csv"), {Graph(2, {{0, 1}}), Names({"=cmd()", "-7"})});
  EXPECT_EQ(read("g.csv"), "Source,Target\n'=cmd(),-7\n");
}

TEST_F(GraphFiles, CompressedFilesAreWholeOrRefused) {
  for (const std::string packing : {"gz", "xz", "zst", "bz2"}) {
    write_graph(path("g.txt." + packing), {samples::complete_graph(30)});
    const std::string packed = read("g.txt." + packing);
    EXPECT_TRUE(
        contains(error_of([&] { graph_from(packed.substr(0, packed.size() - 3)); }), "truncated"))
        << packing;
    EXPECT_EQ(graph_from(packed + packed).graph.edge_count(), 435U) << packing;
  }
  refused("head -c 80M /dev/zero | tr '\\0' ' ' | gzip > bomb.gz; mfasp info bomb.gz",
          "times its size");
}

TEST_F(GraphFiles, NetworkxAndNautyReadWhatWeWrite) {
  SKIP_WITHOUT("nauty-showg");
  if (shell("/usr/bin/python3 -c 'import networkx, scipy'").status != 0) {
    GTEST_SKIP() << "networkx is not installed";
  }
  ok("for f in txt csv mtx graphml s6; do mfasp convert network.col -o g.$f; done");
  EXPECT_EQ(ok(R"(/usr/bin/python3 - <<'END'
import csv, networkx as nx, scipy.io
def pairs(edges, shift=0): return sorted(sorted((int(u) + shift, int(v) + shift)) for u, v in edges)
want = pairs(line.split()[1:] for line in open("network.col") if line[0] == "e")
print(pairs(nx.read_edgelist("g.txt").edges()) == want, pairs(nx.read_graphml("g.graphml").edges()) == want,
      pairs(nx.read_sparse6("g.s6").edges(), 1) == want, pairs(nx.Graph(scipy.io.mmread("g.mtx")).edges(), 1) == want,
      pairs((row["Source"], row["Target"]) for row in csv.DictReader(open("g.csv"))) == want)
END)"),
            "True True True True True\n");
  // Sizes 2, 4 and 8 meet the special case in sparse6's padding.
  ok("for n in 1 2 3 4 5 8; do nauty-geng -q $n; done > all.g6; mfasp convert all.g6 -o all.s6; "
     "nauty-copyg -qg all.s6 | cmp - all.g6;"
     "nauty-copyg -qs all.g6 | mfasp convert - -o again.s6; cmp all.s6 again.s6");
}

}  // namespace
}  // namespace mfasp
