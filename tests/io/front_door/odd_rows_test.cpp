// A first row, a further column or a cell that is unlike the rest, with each separator.
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "mfasp/files.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Texts = std::vector<std::string>;

Texts with_each_separator(const std::string& text) {
  return {text, replace_all(text, " ", ","), replace_all(replace_all(text, " ", ";"), "\n", "\r\n"),
          replace_all(text, " ", "\t")};
}

class OddRows : public Scratch {
 protected:
  /// What each offer of the refusal reads.
  Texts ways_out(const std::string& text, bool sets) {
    write("in", text);
    const std::string output = sets ? "out.sets" : "out.csv";
    const std::string command = concat("mfasp convert in -o ", output, ' ');
    Texts readings;
    for (const std::string& options : offers_in(ok("! " + command + "2>&1"))) {
      ok(command + options);
      readings.push_back(sets ? describe(read_set_system(path(output)))
                              : describe(read_graph(path(output))));
    }
    return readings;
  }
};

TEST_F(OddRows, WhatStandsAboveTheEdgesCanBeSkipped) {
  const std::string numbers = "0 1 21\n0 2 35\n1 2 18\n2 3 40\n2 4 27\n3 4 33\n";
  const std::string names = "ash elm 4\nash oak 6\nelm oak 2\noak yew 3\n";
  for (const auto& [top, edges] : std::vector<std::pair<std::string, std::string>>{
           {"6 5 0\n", numbers},
           {"5 6 1\n", numbers},
           {"9 8\n0\n", numbers},
           {"4\n6\n", numbers},
           {"nodes 5\n", numbers},
           {"4 4\n", names},
           {"graph 4 4\n", names},
           {"n 4\nm 3\n", "ash elm\nash oak\nelm oak\noak yew\n"},
           {"n 5\nm 6\n", "0 1\n0 2\n1 2\n2 3\n2 4\n3 4\n"},
           {"4 4 1\n", names}}) {
    for (const std::string& text : with_each_separator(top + edges)) {
      EXPECT_EQ(ways_out(text, false).at(0), describe(graph_from(edges))) << text;
    }
  }
}

TEST_F(OddRows, CountsAreFoundAboveALongList) {
  std::string edges;
  for (int v = 0; v < 1200; ++v) edges += concat(v, ',', (v + 1) % 1200, ",0.5\n");
  edges += "0,7,0.5\n";
  const Texts readings = ways_out("1201,1200,0\n" + edges, false);
  EXPECT_EQ(readings.at(0), describe(graph_from(edges)));
  EXPECT_TRUE(contains(readings.at(1), "1200-1201"));
}

TEST_F(OddRows, AnEdgeThatOnlyResemblesCountsIsRead) {
  for (const char* text :
       {"5 4 9\n4 3 9\n3 2 9\n2 1 9\n1 5 9\n", "3 4\n1 2\n2 3\n1 3\n", "0 1\n2 3\n3 4\n2 4\n",
        "5 3\n0 1\n1 2\n2 3\n3 4\n4 0\n", "1 2\n2 3 0.5\n3 4 0.5\n4 1 0.5\n",
        "3 4\n4 1\n5 1\n2 4\n", "1 a\na b\nb c\nc a\n"}) {
    EXPECT_EQ(describe(graph_from(text)), describe(graph_from(text, "in", "edgelist")));
  }
}

TEST_F(OddRows, WhatStandsAboveTheSetsCanBeSkipped) {
  for (const std::string& text : with_each_separator("2\n3\n5 2 7\n1 1 0\n0 1 1\n")) {
    EXPECT_EQ(ways_out(text, true), (Texts{"1: 1 2; 2: 2 3", "1: 1; 2: 1 2; 3: 2"})) << text;
  }
  for (const char* sets : {"S1 a\nS2 a\nS2 b\nS2 c\n", "S1 a\nS2 a b c\n"}) {
    for (const std::string& text : with_each_separator(concat("2 3\n", sets))) {
      EXPECT_EQ(ways_out(text, true).at(0), "S1: a; S2: a b c") << text;
    }
  }
}

TEST_F(OddRows, TheFacesOfAMeshAreNoEdges) {
  for (const char* faces :
       {"0 1 4 3\n1 2 5 4\n3 4 7 6\n4 5 8 7\n", "n1 n2 n5\nn2 n3 n6\nn3 n1 n7\nn1 n4 n8\n",
        "0 1 2\n2 3 0\n0 3 4\n4 1 0\n5 2 1\n3 2 5\n5 4 3\n1 4 5\n",
        "v1 v2 v3\n1 2 3\n2 4 3\n1 3 5\n"}) {
    for (const std::string& text : with_each_separator(faces)) {
      EXPECT_TRUE(contains(error_of([&] { graph_from(text); }), "faces of a mesh")) << text;
    }
  }
  for (const char* text : {"1 2 3\n1 3 1\n2 3 4\n2 4 2\n3 4 5\n4 5 1\n", "1 2 3\n2 3 4\n3 1 5\n",
                           "1 2 30\n1 3 10\n2 3 40\n2 4 20\n3 4 50\n4 5 10\n"}) {
    EXPECT_EQ(describe(graph_from(text)), describe(graph_from(text, "in", "edgelist")));
  }
}

TEST_F(OddRows, TuplesThatRecurNameVertices) {
  const std::string lists = "(0,0) (0,1) (1,0)\n(0,1) (1,1)\n(1,0) (1,1)\n(1,1)\n";
  for (const char* separator : {" ", ",", ";", "\t"}) {
    for (const char* name : {"in", "in.adjlist"}) {
      EXPECT_EQ(describe(graph_from(replace_all(lists, " ", separator), name)),
                "(0,0)-(0,1) (0,0)-(1,0) (0,1)-(1,1) (1,0)-(1,1)");
    }
  }
  EXPECT_EQ(describe(graph_from("(1, 2) (1, 3) (2, 3)\n(3, 4)\n")), "1-2 1-3 2-3 3-4");
}

TEST_F(OddRows, ARefusalNamesWhatIsAmiss) {
  for (const std::string& text : with_each_separator("Set a b c\nS1 1 0 0\nS2 0 ? 0\nS3 0 1 1\n")) {
    EXPECT_TRUE(contains(error_of([&] { sets_from(text); }), "in:3: '?' is no entry")) << text;
  }
  for (const std::string& text : with_each_separator("0 1 1 0\n1 0 ? 0\n1 1 0 1\n0 0 1 0\n")) {
    EXPECT_TRUE(contains(error_of([&] { graph_from(text); }), "in:2: '?' is no entry")) << text;
  }
  for (const std::string& text : with_each_separator("2 3\n2\n1 2\n3\n1 2 3\n")) {
    EXPECT_TRUE(contains(error_of([&] { sets_from(text); }), "costs of its sets are missing"));
  }
  for (const char* text : {R"({"n": 2, "lists": [[1], [2]]})", R"({"rows": [{"by": [1, 2]}]})"}) {
    EXPECT_TRUE(contains(error_of([&] { sets_from(text); }), "these shapes of JSON are read"));
  }
}

}  // namespace
}  // namespace mfasp
