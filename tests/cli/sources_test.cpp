// The program on sparse variants, formulas and dense subgraphs.
#include <gtest/gtest.h>

#include <utility>
#include <vector>

#include "core/text.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Sources = Scratch;

TEST_F(Sources, TheSparseGraphsHaveTheirStatedSizes) {
  // m(3 + 6t) + (m - k)(k + 1) + tn((2t + 5)(t + 2) + 1), for n = 34, m = 78 and k = 10.
  ok("mfasp generate gnm n=34 m=78 -o g.col");
  EXPECT_EQ(json("reduce mkec g.col -k 10 --variant sparse -o r.col")["edges"], "2198");
  EXPECT_EQ(json("reduce mkec g.col -k 10 --variant sparse --copies 2 --dry-run")["edges"], "4434");
  ok("mfasp solve r.col -o s.json");
  EXPECT_EQ(json("map-back r.col.reduction.json s.json")["size"],
            json("roundtrip mkec g.col -k 10")["source_optimum"]);
  ok("mfasp generate tseitin n=40 d=4 -o t.cnf");
  EXPECT_EQ(json("reduce setcover t.cnf --variant sparse --dry-run")["edges"], "5440");
}

TEST_F(Sources, AFormulaMapsBackToItsAssignment) {
  write("one.cnf", "c as SATLIB ends its files\np cnf 3 3\n1 0\n-1 -2\n0 2 3 0\n%\n0\n");
  ok("mfasp reduce setcover one.cnf --variant sparse --shuffle 2 -o r.col; mfasp solve r.col -o s");
  EXPECT_EQ(json("map-back r.col.reduction.json s")["assignment"], "[1, -2, 3]");
  write("none.cnf", "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
  const Row trip = json("roundtrip setcover none.cnf");
  EXPECT_EQ(trip["size"] + ' ' + trip["assignment"], "3 null");
}

TEST_F(Sources, ABadFormulaIsRefusedBeforeAnythingIsWritten) {
  for (const auto& [clauses, cause] : std::vector<std::pair<std::string, std::string>>{
           {"1 2 0\n0\n", "f.cnf:3: clause 2 of 2 is empty"},
           {"1 3 0\n2 0\n", "f.cnf:2: literal 3 is out of range"},
           {"1 2 0\n", "ends after 1 of 2 clauses"},
           {"1 2\n", "no closing 0"},
           {"1 0\n2 0\n-1 0\n", "f.cnf:4: there are more clauses"}}) {
    write("f.cnf", "p cnf 2 2\n" + clauses);
    refused("mfasp reduce setcover f.cnf -o r.col", cause);
    EXPECT_FALSE(exists("r.col"));
  }
}

TEST_F(Sources, CadicalAgreesWithTheParityFamilies) {
  SKIP_WITHOUT("cadical");
  EXPECT_EQ(json("generate tseitin n=12 -o t.cnf")["optimum"], "25");
  EXPECT_EQ(json("generate planted-xor n=60 -o x.cnf")["optimum"], "60");
  EXPECT_EQ(shell("cadical -q -n t.cnf").out, "s UNSATISFIABLE\n");
  EXPECT_EQ(shell("cadical -q -n x.cnf").out, "s SATISFIABLE\n");
}

TEST_F(Sources, DensestFindsAPlantedClique) {
  ok("mfasp generate planted-clique n=30 p=0.2 s=7 -o g.col");
  const Row trip = json("roundtrip densest g.col -k 7");
  EXPECT_EQ(concat(trip["spanned"], ' ', trip["source_optimum"], ' ', trip["optimal"], ' ',
                   trip["holds"]),
            "21 21 true true");
  refused("mfasp roundtrip densest g.col -k 31", "K must be from 1 to the number of vertices, 30");
  refused("mfasp roundtrip densest g.col -k 0", "1");
}

}  // namespace
}  // namespace mfasp
