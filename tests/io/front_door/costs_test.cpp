// Weights and costs never become part of an instance, and never vanish without a trace.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/samples.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Rows = std::vector<std::vector<std::string>>;

Rows transposed(const Rows& rows) {
  Rows columns(rows[0].size());
  for (const auto& row : rows) {
    for (std::size_t at = 0; at < row.size(); ++at) columns[at].push_back(row[at]);
  }
  return columns;
}

TEST(Costs, InAnIncidenceMatrixAreLeftOutOrRefused) {
  Random random(34);
  int read = 0;
  for (int round = 0; round < case_count(600); ++round) {
    const SetSystem system = samples::set_system(random, 8, 8, 1);
    if (system.element_count < 3 || system.sets.size() < 3) continue;
    Rows rows{{"Set"}};
    std::vector<std::string> elements;
    std::vector<std::string> sets;
    for (Element at = 0; at < system.element_count; ++at) {
      rows[0].push_back(elements.emplace_back(concat('e', at)));
    }
    for (const std::vector<Element>& set : system.sets) {
      rows.push_back({sets.emplace_back(concat('S', sets.size()))});
      for (Element at = 0; at < system.element_count; ++at) {
        rows.back().push_back(concat(std::ranges::count(set, at)));
      }
    }

    const std::string heading =
        random.pick(std::vector<std::string>{"Cost", "weight", "Kosten", "w"});
    if (random.chance(1, 2)) {
      rows = transposed(rows);
      rows[0][0] = "Element";
    }
    const bool as_column = random.chance(1, 2);
    if (as_column) rows = transposed(rows);
    std::vector<std::string> costs{heading};
    while (costs.size() < rows[0].size()) {
      costs.push_back(concat(costs.size() < 3 ? 2 + random.below(9) : random.below(9),
                             random.chance(1, 9) ? ".5" : ""));
    }
    rows.insert(rows.begin() + random.between(1, count_of(rows)), costs);
    if (as_column) rows = transposed(rows);
    const std::string separator = random.pick(std::vector<std::string>{",", ";", "\t", " ", "|"});
    std::string text;
    for (const auto& row : rows) text += join(row, separator) + '\n';

    const auto check = [&](const std::string& format) {
      Input input("in", text);
      const std::string got = describe(read_sets(input, format));
      EXPECT_EQ(got, describe({system.element_count, system.sets, Names(sets), Names(elements)}))
          << text;
      EXPECT_TRUE(contains(join(input.ignored, ""), heading)) << text;
      ++read;
    };
    for (const std::string& offer : offers_in(error_of([&] { check(""); }))) {
      EXPECT_TRUE(offer.starts_with("--format incidence")) << text << offer;
    }
    (void)error_of([&] { check(rows[0][0] == "Set" ? "incidence" : "incidence-t"); });
  }
  EXPECT_GT(read, case_count(600) / 4);
}

TEST(Costs, BeforeALastColumnOfNamesMakeNoPairs) {
  for (const char* text : {"e3,e2,e1,Cost,Set\n0,1,1,10,A\n1,1,0,2,B\n1,0,1,3,C\n",
                           "C,B,A,element\n0,1,1,e1\n1,0,1,e2\n1,1,0,e3\n2,3,9,cost\n"}) {
    EXPECT_TRUE(contains(error_of([&] { sets_from(text); }), "matrix")) << text;
  }
}

TEST(Costs, MayStandBeforeElementsThatCountFromZero) {
  EXPECT_EQ(describe(sets_from("3 2\n7 0 1\n4 1 2\n", "in", "cost-first")), "1: 0 1; 2: 1 2");
  EXPECT_EQ(describe(sets_from("3 2\n7 1 2\n4 2 3\n", "in", "cost-first")), "1: 1 2; 2: 2 3");
  EXPECT_TRUE(contains(error_of([] { sets_from("3 2\n7 1 3\n4 0 2\n", "in", "cost-first"); }),
                       "in:3: element 3 is out of range"));
  EXPECT_EQ(offers_in(error_of([] { sets_from("3 2\n7 0 1\n4 1 2\n"); })),
            std::vector<std::string>{"--format cost-first"});
}

TEST(Counts, AboveEdgesAreTakenIfBothFit) {
  for (const char* separator : {" ", ",", ";", "\t", "|"}) {
    const auto read = [&](const char* text) {
      return describe(graph_from(replace_all(text, " ", separator)));
    };
    EXPECT_EQ(read("4 5\n1 2\n1 3\n2 3\n2 4\n3 4\n"), "1-2 1-3 2-3 2-4 3-4") << separator;
    EXPECT_EQ(read("3 3\n0 1\n0 2\n1 2\n"), "0-1 0-2 1-2") << separator;
    EXPECT_TRUE(
        contains(error_of([&] { read("5 4\n4 3\n3 2\n2 1\n1 5\n"); }), "an edge or counts"));
  }
}

TEST(Models, AreNamedAndGetNoAdvice) {
  for (const auto& [text, kind] :
       {std::pair("\\ made by hand\nMinimize\n obj: a + b\nSubject To\n r: a + b >= 1\nEnd\n",
                  "an LP"),
        {"/* lp_solve */\nmin: a + b;\nr: a + b >= 1;\n", "an LP"},
        {"NAME cover\nROWS\n N obj\n G r\nCOLUMNS\n a obj 1 r 1\nENDATA\n", "an MPS"}}) {
    const std::string model = text;
    for (const std::string& message :
         {error_of([&] { graph_from(model); }), error_of([&] { sets_from(model); })}) {
      EXPECT_TRUE(contains(message, concat(kind, " model")));
      EXPECT_TRUE(offers_in(message).empty()) << message;
    }
  }
}

using Ignored = Scratch;

TEST_F(Ignored, CostsAreInEveryAnswerSolutionAndRecord) {
  write("s.csv", "Set,Elements,Cost\nA,\"x,y\",10\nB,\"y,z\",1\nC,\"x,z\",1\n");
  for (const std::string graph : {"r.col", "r.blocks"}) {
    const std::string said = json("roundtrip setcover s.csv -o " + graph)["ignored"];
    EXPECT_TRUE(contains(said, "ignored the costs"));
    const std::string record = graph + ".reduction.json";
    EXPECT_EQ(json(concat("map-back ", record, ' ', graph, ".solution.json"))["ignored"], said);
    ok("echo A B | mfasp map-forward " + record + " - -o forward.json");
    for (const std::string& file : {record, graph + ".solution.json", concat("forward.json")}) {
      EXPECT_TRUE(contains(read(file), "\"ignored\": " + said));
    }
  }
  write("g.txt", "a b 2\nb c 3\nc a 4\n");
  EXPECT_TRUE(contains(json("solve g.txt -o g.json")["ignored"], "the weights"));
  EXPECT_TRUE(contains(read("g.json"), "the weights"));
  EXPECT_EQ(ok("mfasp solve network.col --json -o - 2>&1 | grep -c ignored || true"), "0\n");
}

TEST_F(Ignored, CostsAreInTheReportOnGivenSources) {
  write("s.csv", "Set,Elements,Cost\nA,\"x,y\",10\nB,\"y,z\",1\nC,\"x,z\",1\n");
  write("g.txt", "a b 2\nb c 3\nc a 4\n");
  EXPECT_TRUE(contains(json("validate setcover --sources s.csv")["ignored"], "the costs"));
  EXPECT_EQ(json("validate mkec --sources g.txt")["ignored"], json("info g.txt")["ignored"]);
  EXPECT_EQ(json("validate mkec --sources - <<<Bw")["ignored"], "");
}

TEST_F(Ignored, AHeaderWithoutRowsGetsANotice) {
  write("g.csv", "Source,Target\n");
  EXPECT_TRUE(contains(ok("mfasp info g.csv 2>&1"), "no rows of data"));
  write("s.csv", "Set,Element\n");
  EXPECT_TRUE(contains(ok("mfasp convert s.csv -o s.hgr 2>&1"), "no rows of data"));
  write("s.csv", "Set,a,b,c\n");
  refused("mfasp convert s.csv -o s.hgr", "may be a header");
}

}  // namespace
}  // namespace mfasp
