// The examples of docs/library.md. A test sees to it that the page has them word for word.
#include <gtest/gtest.h>

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <cstddef>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/boost_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/mfasp.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Library = Scratch;

TEST_F(Library, ThePageHasTheseExamples) {
  const auto packed = [](std::string text) {
    std::erase_if(text, [](char letter) { return letter == ' ' || letter == '\n'; });
    return text;
  };
  const std::string code = packed(file_text(source_path("examples/roundtrip.cpp")) +
                                  file_text(source_path("tests/library/examples_test.cpp")));
  const std::string page = packed(file_text(source_path("docs/library.md")));
  int examples = 0;
  for (std::size_t at = 0; (at = page.find("```cpp", at)) != std::string::npos; ++examples) {
    at += 6;
    EXPECT_TRUE(contains(code, page.substr(at, page.find("```", at) - at)));
  }
  EXPECT_EQ(examples, 6);
}

TEST_F(Library, ValidatesAReductionBetweenOtherProblems) {
  const mfasp::CustomProblem degree_sum{
      .sources = "graphs",
      .optimum = [](const mfasp::Source& source) { return 2 * source.edges.size(); }};
  const mfasp::Builder build = [](const mfasp::Source& source) {
    return mfasp::Built{
        .graph = mfasp::Graph(source.n, source.edges),
        .range = [](const mfasp::Fraction& x) { return mfasp::CostRange{.high = x / 8}; }};
  };
  const mfasp::Validation report = mfasp::validate(degree_sum, build, {.time_limit = 10});
  const std::string least = to_string(report.counterexample->source);
  EXPECT_EQ(least, "3 vertices, edges 0-1 0-2 1-2");
}

TEST_F(Library, FindsTheWorstCaseOfAnAlgorithm) {
  const mfasp::GraphAlgorithm mine = [](const mfasp::Graph& graph) {
    return mfasp::solve(graph, {.algorithm = mfasp::Algorithm::tutte_ones}).stabilizer;
  };
  const mfasp::Worst found = mfasp::worst(mine, {.vertices = 11, .steps = 500});
  const std::string ratio = to_string(found.ratio.value());
  EXPECT_EQ(ratio, "2");
}

TEST_F(Library, CertifiesAGraph) {
  SKIP_WITHOUT("python3");
  SKIP_WITHOUT("scip");
  const std::string folder = path(".");
  const mfasp::Graph kite(5, {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}});
  const mfasp::Certified proof = mfasp::certify(kite, folder + "/proof", {.time_limit = 60});
  ASSERT_TRUE(proof.certified) << proof.failure;
  EXPECT_EQ(proof.cost, solve(kite).cost);
  EXPECT_TRUE(read("proof/names.csv").starts_with("vertex,name\n1,0\n"));
}

TEST_F(Library, ExportsAModelAndImportsItsAnswer) {
  const std::string folder = path(".");
  const mfasp::Graph triangle(3, {{0, 1}, {1, 2}, {0, 2}});
  const mfasp::SolverModel model(triangle, "structural");
  model.write(folder + "/model.lp");
  ok("mfasp export --model structural -o own.lp - <<<'1 2\n2 3\n1 3'; cmp own.lp model.lp");

  const ModelArrays arrays = model.arrays();
  int feasible = 0;
  for (unsigned ones = 0; ones < 1U << arrays.names.size(); ++ones) {
    std::vector<double> x;
    for (Index at = 0; at < arrays.names.size(); ++at) x.push_back(ones >> at & 1);
    std::vector<double> sums(arrays.row_lower.size());
    for (Index at = 0; at < arrays.values.size(); ++at) {
      sums[arrays.rows[at]] += arrays.values[at] * x[arrays.columns[at]];
    }
    const bool meets = std::ranges::all_of(indices(sums.size()), [&](Index row) {
      return arrays.row_lower[row] <= sums[row] && sums[row] <= arrays.row_upper[row];
    });
    if (!meets) {
      EXPECT_THROW((void)model.stabilizer(x), InputError);
      continue;
    }
    ++feasible;
    EXPECT_FALSE(first_violation(triangle, std::get<Stabilizer>(model.stabilizer(x))));
  }
  EXPECT_GE(feasible, 3);

  SKIP_WITHOUT("cbc");
  ok("cbc model.lp solve solution answer.txt");
  const auto found = std::get<mfasp::Stabilizer>(model.read_answer(folder + "/answer.txt"));
  EXPECT_EQ(found.cost(), Half{2});
}

TEST_F(Library, SolvesABoostGraph) {
  boost::adjacency_list<> graph;
  for (std::size_t v = 0; v < 3; ++v) add_edge(v, (v + 1) % 3, graph);
  const auto result = mfasp::solve(graph);
  const auto [u, v, amount] = result.c.front();
  EXPECT_NE(u, v);
  EXPECT_EQ(amount, Half{2});
}

TEST_F(Library, MapsBackAnyStabilizer) {
  const Recipe recipe{SetCover{SetSystem{3, {{0, 1}, {1, 2}, {0, 2}}}}, 5};
  const Reduction reduction(recipe);
  const Stabilizer best = solve(reduction.graph()).stabilizer;
  EXPECT_EQ(best.cost(), reduced_cost(recipe, 2));
  std::vector<std::string> paid;
  for (const auto [edge, amount] : best.c) {
    paid.push_back(concat('[', edge.u + 1, ',', edge.v + 1, ',', to_string(amount), ']'));
  }
  EXPECT_EQ(map_back(recipe, false, "{\"c\": [" + join(paid, ",") + "]}").members.size(), 2U);
  EXPECT_THROW((void)map_back(recipe, false, R"({"c": []})"), InputError);
}

}  // namespace
}  // namespace mfasp
