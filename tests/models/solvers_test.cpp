// The exported models, solved by the real programs.
#include <gtest/gtest.h>

#include <cstddef>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/samples.hpp"
#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/answers/import_answer.hpp"
#include "models/formats/model_formats.hpp"
#include "models/kinds/kernel.hpp"
#include "models/kinds/plain.hpp"
#include "models/kinds/roots.hpp"
#include "models/kinds/source.hpp"
#include "models/kinds/structural.hpp"
#include "models/model.hpp"
#include "reductions/validation/oracles.hpp"
#include "tests/basics.hpp"
#include "tests/models/pieces_at_hubs.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

struct Peer {
  std::string program;
  std::string format;
  /// Solves the file $m and leaves its answer in the file "answer".
  std::string script;
};

void PrintTo(const Peer& peer, std::ostream* out) { *out << peer.program << ' ' << peer.format; }

const char* const cbc = "cbc $m solve solution answer";
const char* const highs = "highs --solution_file answer $m";
const char* const scip = R"(scip -c "read $m optimize write solution answer quit")";

const std::vector<Peer> peers{
    {"cbc", "lp", cbc},
    {"cbc", "mps", "cbc $m printingOptions all solve solution answer"},
    {"glpsol", "lp", "glpsol --lp $m --write answer"},
    {"glpsol", "mps", "glpsol --freemps $m --output answer"},
    {"highs", "lp", highs},
    {"highs", "mps",
     "echo write_solution_style=4 > sparse; highs --options_file sparse --solution_file answer $m"},
    {"scip", "lp", scip},
    {"scip", "mps", scip},
    {"scip", "pb24", scip},
    {"clasp", "opb", "clasp $m > answer || [ $? = 30 ]"},
    {"clasp", "old-wcnf", "clasp $m > answer || [ $? = 30 ]"},
    // clasp wants the p line, which the current format has dropped.
    {"clasp", "wcnf",
     R"(awk '/^c/ { next } { for (i = 2; i < NF; i++) if ($i * $i > n * n) n = $i < 0 ? -$i : $i;
       sub(/^h/, 1000000); line[++m] = $0 } END { print "p wcnf", n, m, 1000000; for (i = 1; i <= m; i++) print line[i] }' $m |
       clasp > answer || [ $? = 30 ])"}};

class Models : public Scratch, public testing::WithParamInterface<Peer> {
 protected:
  ImportedAnswer solved(const Model& model) {
    const ModelFormat& format = format_for(model.name, GetParam().format);
    Output output(path("model." + format.extension));
    format.write(output, model);
    output.commit();
    ok(concat("rm -f answer; m=model.", format.extension, "; ", GetParam().script));
    Input input(path("answer"));
    return import_answer(model, input);
  }

  /// The solver's own figure must be in the file, or the check of it would pass by default.
  void expect_optimum(const Model& model, const Fraction& objective, Half cost) {
    const ImportedAnswer found = solved(model);
    EXPECT_EQ(found.objective, objective) << read("answer");
    EXPECT_EQ(found.cost, cost);
    EXPECT_EQ(found.stated_cost, Fraction(cost));
    EXPECT_TRUE(found.claims_optimal) << read("answer");
  }
};

Graph beside(const Graph& left, const Graph& right) {
  std::vector<Edge> edges = left.edges();
  for (const auto [u, v] : right.edges()) {
    edges.push_back({u + left.vertex_count(), v + left.vertex_count()});
  }
  return {left.vertex_count() + right.vertex_count(), edges};
}

std::vector<Graph> graphs(int count) {
  std::vector<Graph> all{Graph(), Graph(3, {}), samples::complete_graph(2),
                         Graph(3, {{0, 1}, {1, 2}}), samples::complete_graph(5)};
  Random random(20);
  for (int at = 0; at < count; ++at) {
    const Graph first = samples::hub_graph(random, at % 3 == 0 ? 7 : 13);
    all.push_back(at % 3 == 0 ? beside(first, samples::any_graph(random, 5)) : first);
  }
  return all;
}

TEST_P(Models, TheStructuralOptimumIsTwiceThatOfBruteForce) {
  SKIP_WITHOUT(GetParam().program);
  for (const Graph& graph : graphs(case_count(25))) {
    SCOPED_TRACE(describe({graph}));
    const Half cost = oracle::stabilizer_cost(graph);
    const Model model = structural_model(NamedGraph{graph});
    expect_optimum(model, Fraction(cost) * model.scale, cost);
  }
}

TEST_P(Models, TheRootsOptimumIsTwiceThatOfSolve) {
  SKIP_WITHOUT(GetParam().program);
  const int count = case_count(among(GetParam().program, {"cbc", "clasp"}) ? 20 : 4);
  std::vector<Graph> all = graphs(count / 2);
  Random random(22);
  for (int at = 0; at < count; ++at) all.push_back(pieces_at_hubs(random));

  for (const Graph& graph : all) {
    SCOPED_TRACE(describe({graph}));
    const Half cost = solve(graph, {.threads = 1}).cost;
    const Model model = roots_model(NamedGraph{graph});
    expect_optimum(model, Fraction(cost) * model.scale, cost);
  }
}

TEST_P(Models, TheSourceOptimumIsThatOfBruteForce) {
  SKIP_WITHOUT(GetParam().program);
  Random random(21);
  for (int round = 0; round < case_count(25) / 5; ++round) {
    const Mkec mkec = samples::mkec(random, 8);
    const SetCover cover{samples::set_system(random, 8, 7), SetCoverVariant::sparse};
    for (const auto& [recipe, size] :
         {std::pair(Recipe{mkec, 1}, oracle::mkec(mkec.source.graph, mkec.k)),
          std::pair(Recipe{cover, 1}, oracle::set_cover(cover.source))}) {
      const Model model =
          source_model({.recipe = recipe, .form = round % 2 == 0 ? Form::blocks : Form::listed},
                       default_max_edges);
      expect_optimum(model, size, Half{static_cast<Amount>((model.cost_at(size) * 2).numerator())});
    }
  }
}

TEST_P(Models, AnswersToTheKernelAndPlainModelsComeBack) {
  SKIP_WITHOUT(GetParam().program);
  if (format_for("structural", GetParam().format).boolean) {
    EXPECT_TRUE(
        contains(error_of([] { (void)format_for("plain", GetParam().format); }), "continuous"));
    return;
  }
  for (const Graph& graph : graphs(case_count(25) / 5)) {
    SCOPED_TRACE(describe({graph}));
    const Half cost = oracle::stabilizer_cost(graph);
    for (const Model& model : {plain_model(NamedGraph{graph}), kernel_model(NamedGraph{graph})}) {
      const ImportedAnswer found = solved(model);
      EXPECT_NEAR(found.objective.approximate(), Fraction(cost).approximate(), 1e-3) << model.name;
      EXPECT_EQ(found.cost, cost) << model.name;
    }
  }
}

TEST_P(Models, NoCutOfAnAnswerGivesAnotherCost) {
  SKIP_WITHOUT(GetParam().program);
  const Model model =
      structural_model(NamedGraph{beside(samples::complete_graph(5), Graph(3, {{0, 1}, {1, 2}}))});
  ASSERT_EQ(solved(model).cost, Half{4});
  const std::string whole = read("answer");
  std::size_t called_cut = 0;
  for (std::size_t length = 0; length < whole.size(); ++length) {
    const std::string error = error_of([&] {
      Input input("answer", std::string_view(whole).substr(0, length));
      const ImportedAnswer found = import_answer(model, input);
      // A solver that prints each solution it finds may be cut off after a poor one.
      EXPECT_TRUE(found.cost == Half{4} || !found.claims_optimal) << length;
    });
    called_cut += contains(error, "cut short") ? 1 : 0;
    EXPECT_TRUE(error == "no error" || contains(error, "cut short") ||
                contains(error, "no solution yet"))
        << error;
  }
  EXPECT_GT(called_cut, 10U);

  for (const Graph& other : {samples::complete_graph(3), samples::complete_graph(11)}) {
    Input input("answer", whole);
    EXPECT_TRUE(
        contains(error_of([&] { (void)import_answer(structural_model(NamedGraph{other}), input); }),
                 "another model"));
  }
}

TEST_P(Models, InfeasibleIsSaidSo) {
  SKIP_WITHOUT(GetParam().program);
  Model model = structural_model(NamedGraph{samples::complete_graph(3)});
  for (const Index column : {0U, 1U}) model.milp.require({{column, 1}}, Milp::Sense::at_least, 1);
  const ModelFormat& format = format_for(model.name, GetParam().format);
  Output output(path("model." + format.extension));
  format.write(output, model);
  output.commit();
  (void)shell(concat("m=model.", format.extension, "; ", GetParam().script));
  Input input(path("answer"));
  EXPECT_TRUE(contains(error_of([&] { (void)import_answer(model, input); }),
                       "says that the model is infeasible"));
}

INSTANTIATE_TEST_SUITE_P(Peers, Models, testing::ValuesIn(peers), [](const auto& one) {
  return one.param.program + '_' + replace_all(one.param.format, "-", "_");
});

}  // namespace
}  // namespace mfasp
