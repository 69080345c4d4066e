// Answers that no installed solver can be made to write, and the commands around them.
#include <gtest/gtest.h>

#include <cstddef>
#include <string>

#include "core/text.hpp"
#include "experiments/samples.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/answers/import_answer.hpp"
#include "models/formats/wcnf.hpp"
#include "models/kinds/plain.hpp"
#include "models/kinds/structural.hpp"
#include "models/model.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

const Model& triangle() {
  static const Model model = structural_model(NamedGraph{samples::complete_graph(3)});
  return model;
}

/// The cost, or else the error. K stands for the name of the last column.
std::string imported(const std::string& text) {
  const std::string answer = replace_all(text, "K ", triangle().columns.back() + ' ');
  std::string cost;
  const std::string error = error_of([&] {
    Input input("answer", answer);
    cost = to_string(import_answer(triangle(), input).cost);
  });
  return cost.empty() ? error : cost;
}

TEST(Answers, ColumnsHaveTheDocumentedNames) {
  const Model path = structural_model(NamedGraph{Graph(3, {{0, 1}, {1, 2}})});
  EXPECT_EQ(join({path.columns.begin(), path.columns.end() - 1}, " "),
            "a1 a3 b1 b2 b3 p1 p3 f2_1 f2_3");
  EXPECT_NE(path.columns.back(), triangle().columns.back());
}

TEST(Answers, ValuesAHairFromWholeAreRoundedAndOthersRefused) {
  const std::string rest =
      "a2 -0\na3 1e-09\nb1 0\nb2 1\nb3 1.0000000000000002e+00\np1 1\np2 0\np3 0\nK 1\n";
  EXPECT_EQ(imported("# Objective value = 2.0000000000e+00\na1 0.999995\n" + rest), "1");
  EXPECT_TRUE(contains(imported("a1 0.99\n" + rest), "column a1 is 0.99"));
  EXPECT_TRUE(contains(imported("a1 0\n" + rest), "break row"));
  EXPECT_TRUE(contains(imported("a1 nan\n" + rest), "answer:1"));
  EXPECT_TRUE(contains(imported("a1 1\na1 1\n" + rest), "given twice"));
  EXPECT_TRUE(contains(imported("# Objective value = 1\na1 1\n" + rest), "the file states 1"));
  EXPECT_TRUE(contains(imported(rest), "no value for column a1"));
}

TEST(Answers, ValuesMayBeBitsAndTheLastAssignmentCounts) {
  const std::string counting(size_in_clauses(triangle()).variables - 10, '0');
  const std::string poor = concat("o 4\nv 0001111001", counting, '\n');
  const std::string best = concat("o 2\nv 1000111001", counting, '\n');
  EXPECT_EQ(imported(poor + best + "s OPTIMUM FOUND\n"), "1");
  EXPECT_TRUE(contains(imported(best + poor), "break row"));
  EXPECT_TRUE(contains(imported(best + "v 1000\n"), "cut short"));
  EXPECT_EQ(imported("s SATISFIABLE\r\nv x1 -x2 ~x3 -x4 x5\r\nc more\r\nv x6 x7 -x8 -x9 x10\r\n"),
            "1");
}

TEST(Answers, AWholeFileIsNotCalledCutShortBeforeItsFirstLineIsRead) {
  const Model plain = plain_model(NamedGraph{samples::complete_graph(3)});
  Input input("answer", "o 2\ns SATISFIABLE\nv 1000111001\n");
  EXPECT_TRUE(contains(error_of([&] { (void)import_answer(plain, input); }),
                       "this answers another model, not the plain model"));
}

TEST(Answers, TheFormsOfMiplibCplexAndExactAreRead) {
  EXPECT_EQ(imported("=obj= 2\na1 1\nb2 1\nb3 1\np1 1\nK 1\n"), "1");
  EXPECT_TRUE(contains(imported("=obj= 1\na1 1\nb2 1\nb3 1\np1 1\nK 1\n"), "the file states 1"));
  EXPECT_EQ(imported("o 2\ns OPTIMUM FOUND\nv 1 5 6 7 10\n"), "1");
  std::string bits = "o 2\nv 1 0 0 0 1 1 1 0 0 1";
  for (std::size_t at = 10; at < size_in_clauses(triangle()).variables; ++at) bits += " 0";
  EXPECT_EQ(imported(bits + '\n'), "1");

  std::string xml = R"(<?xml version="1.0"?><CPLEXSolution><header objectiveValue="2"
    solutionStatusString="integer optimal solution"/><variables>)";
  for (const std::string name : {"a1", "b2", "b3", "p1", triangle().columns.back().c_str()}) {
    xml += "<variable name=\"" + name + "\" value=\"1\"/>\n";
  }
  EXPECT_TRUE(contains(imported(xml), "cut short"));
  EXPECT_EQ(imported(xml + "</variables></CPLEXSolution>\n"), "1");
}

TEST(Answers, EachSolverCanSayThatItHasNothingYet) {
  const char* const relaxed =
      "Stopped on time (no integer solution - continuous used) - objective value 0.00000000\n 0 a1 "
      "0.5 0\n";
  for (const char* text :
       {relaxed, "Stopped on iterations - objective value 1\n 0 a1 0.5 0\n 9 K 1 1\n",
        "Model status\nTime limit reached\n\n# Primal solution values\nNone\n",
        "solution status: time limit reached\nno solution available\n",
        "c Problem:\ns mip 17 10 u 0\n", "Problem:\nStatus:     INTEGER UNDEFINED\n",
        "c solving\ns UNKNOWN\n"}) {
    EXPECT_TRUE(contains(imported(text), "no solution yet")) << text;
  }
  EXPECT_TRUE(contains(imported("Welcome to the CBC MILP Solver\n"), "no solution file of"));
}

using Exchange = Scratch;

TEST_F(Exchange, ImportKeepsNamesAndNeverWritesAClaim) {
  SKIP_WITHOUT("cbc");
  write("g.txt", "ann bob\nbob cy\ncy ann\ncy di\ndi eve\neve cy\n");
  EXPECT_EQ(json("export g.txt --model structural -o g.lp --legend names")["scale"], "2");
  ok("cbc g.lp solve solution g.sol; mfasp export g.txt --model structural -o again.lp; cmp g.lp "
     "again.lp");
  EXPECT_TRUE(read("names").starts_with("a1\na2\n"));
  const Row found = json("import g.txt g.sol --model structural -o s.json");
  EXPECT_EQ(found["cost"], "1");
  EXPECT_EQ(found["claims_optimal"], "true");
  EXPECT_EQ(json("verify g.txt s.json")["claims_optimal"], "false");
  refused("mfasp import g.txt g.sol --model plain -o t.json", "another model");
  refused("mfasp import g.txt g.sol --model source -o t.json", "takes the record");
  EXPECT_FALSE(exists("t.json"));
}

TEST_F(Exchange, AnswersComeBackToAGraphOfAnySize) {
  SKIP_WITHOUT("cbc");
  ok("mfasp generate steiner n=9 -o s.hgr; mfasp reduce setcover s.hgr --variant paper --shuffle 3 "
     "-o r.blocks;"
     "mfasp reduce mkec network.col -k 4 --shuffle 3 -o r.col");
  for (const std::string graph : {"r.blocks", "r.col"}) {
    for (const std::string& input :
         {graph + ".reduction.json --model source", graph + " --model kernel"}) {
      ok(concat("mfasp export ", input, " -o m.mps; cbc m.mps solve solution m.sol; mfasp import ",
                input, " m.sol -o s.json"));
      EXPECT_EQ(json(concat("verify ", graph, " s.json"))["cost"], json("solve " + graph)["cost"])
          << input;
    }
  }
  refused("mfasp export r.blocks --model structural -o m.lp", "source and kernel");
}

TEST_F(Exchange, VerifySaysThatAClaimWentUnchecked) {
  EXPECT_TRUE(contains(ok("mfasp solve network.col -o s.json; mfasp verify network.col s.json"),
                       "not checked      that this cost is optimal, which the file claims"));
  const Row verdict = json("verify network.col s.json");
  EXPECT_EQ(verdict["claims_optimal"], "true");
  EXPECT_EQ(verdict["optimality_checked"], "false");
}

TEST_F(Exchange, TheSecondOpinionAgrees) {
  SKIP_WITHOUT("scip");
  EXPECT_TRUE(contains(ok("'" + source_path("scripts/second-opinion") + "' network.col out"),
                       "All three agree"));
  EXPECT_TRUE(contains(read("out/proof.vipr"), "RTP range"));
}

}  // namespace
}  // namespace mfasp
