// The weights that `stability` takes from a file.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stability.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class Weights : public Scratch {
 protected:
  /// As in "1-2:3 2-3:0.5".
  std::string weighted(const std::string& text, const std::string& weight = {}) {
    write("in", text);
    const WeightedGraph graph = read_weighted_graph(path("in"), {}, weight);
    std::vector<std::string> edges;
    for (const auto& [edge, value] : graph.edges) {
      const std::string u = graph.names[edge.u];
      const std::string v = graph.names[edge.v];
      edges.push_back(concat(std::min(u, v), '-', std::max(u, v), ':', to_string(value)));
    }
    std::ranges::sort(edges);
    return join(edges, " ");
  }
};

const std::string path_of_three = "1-2:3 2-3:0.5";

TEST_F(Weights, ComeFromEachFormat) {
  for (const char* text : {
           "2 3 0.5\n1 2 3\n",
           "2 3 1/2\n1 2 3e0\n2 1 2\n1 1 9\n",
           "# Nodes: 4 Edges: 2\n2 3 0.5\n1 2 3\n",
           "% sym weighted\n2 3 0.5 1400000000\n1 2 3 1400000001\n",
           "2 3 {'colour': 'red', 'weight': np.float64(0.5)}\n1 2 {'weight': 3}\n",
           "Year;Weight;Source;Target\n2001;0,5;2;3\n2002;3;1;2\n",
           ",1,2,3\n1,0,3,0\n2,3,0,0.5\n3,0,0.5,0\n",
           "3 2\n1 2 3\n2 3 0.5\n",
           "[(2, 3, 0.5), (1, 2, 3)]",
           "p edge 3 2\ne 2 3 0.5\ne 1 2 3\n",
           "% METIS\n3 2 1\n2 3\n1 3 3 0.5\n2 0.5\n",
           "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 3\n3 2 .5\n",
           "*Vertices 3\n*Edges\n1 2 3\n2 3 0.5 c Blue\n",
           "*Vertices 3\n*Matrix\n0 3 0\n3 0 0.5\n0 0.5 0\n",
           "1 1\n2 {'weight': 3}\n2 1\n3 {'weight': 0.5}\n",
           "graph { 2 -- 3 [weight=0.5, penwidth=2]; 1 -- 2 [weight=3] }",
           R"(graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]
              edge [ source 1 target 2 value 3 ] edge [ source 2 target 3 value 0.5 ] ])",
           R"(<graphml><key id='d' for='edge' attr.name='weight'><default>3</default></key><graph>
              <node id='1'/><node id='2'/><node id='3'/><edge source='1' target='2'/>
              <edge source='2' target='3'><data key='d'> 0.5 </data></edge></graph></graphml>)",
           R"(<gexf><graph><nodes><node id='1'/><node id='2'/><node id='3'/></nodes><edges>
              <edge source='1' target='2' weight='3'/><edge source='2' target='3' weight='0.5'/>
              </edges></graph></gexf>)",
           R"({"nodes": [1, 2, 3], "links": [{"source": 1, "target": 2, "weight": 3, "value": 8},
               {"source": 2, "target": 3, "weight": 0.5}]})",
       }) {
    EXPECT_EQ(weighted(text), path_of_three) << text;
  }
  EXPECT_EQ(weighted("1 2\n2 3 0.5\n"), "1-2:1 2-3:0.5");
  EXPECT_EQ(weighted("Source,Target,Label\n1,2,kin\n"), "1-2:1");
}

TEST_F(Weights, InDoubtAreAskedFor) {
  for (const char* text :
       {"Source,Target,Year,Volume\n1,2,2001,3\n2,3,2002,0.5\n", "1 2 7.5 3\n2 3 7.5 0.5\n",
        "1 2 {'flow': 3}\n2 3 {'flow': 0.5}\n", "graph { 1 -- 2 [len=3]; 2 -- 3 [len=0.5] }"}) {
    const std::vector<std::string> offers = offers_in(error_of([&] { weighted(text); }));
    ASSERT_GE(offers.size(), 2U) << text;
    EXPECT_EQ(weighted(text, split(offers[offers.size() - 2], ' ').at(1)), path_of_three);
    EXPECT_EQ(json("stability in " + offers.back())["matching_value"], "1");
  }
  for (const char* text : {"p edge 2 1\ne 1 2 3\n", "1 2 3\n", "Source,Target,Weight\n1,2,3\n"}) {
    EXPECT_TRUE(contains(error_of([&] { weighted(text, "flow"); }), "'flow'")) << text;
  }
  for (const char* text : {"a b 1\nb c NaN\n", "a -- b [weight=2]\n", R"({"a": {"b": 2}})"}) {
    EXPECT_TRUE(contains(error_of([&] { weighted(text); }), "(--unweighted)")) << text;
  }
}

TEST_F(Weights, AnAnswerWithoutThemPointsToStability) {
  write("g.csv", "Source,Target,Weight\na,b,0.1\nb,c,0.2\nc,a,0.3\n");
  write("none.json", R"({"c": []})");
  EXPECT_TRUE(contains(json("verify g.csv none.json", 1)["reason"], "'mfasp stability'"));
  EXPECT_TRUE(contains(ok("mfasp info g.csv"), "'mfasp stability'"));
  EXPECT_EQ(json("stability g.csv")["stable"], "true");
  EXPECT_EQ(json("stability g.csv")["cover_value"], "0.3");
  EXPECT_EQ(json("stability g.csv --unweighted")["stable"], "false");
  EXPECT_FALSE(contains(ok("mfasp stability g.csv 2>&1"), "ignored"));
}

}  // namespace
}  // namespace mfasp
