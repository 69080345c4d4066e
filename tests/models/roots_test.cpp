// The model on roots, without a solver. solvers_test.cpp has its optimum.
#include "models/kinds/roots.hpp"

#include <gtest/gtest.h>

#include <string>

#include "core/random.hpp"
#include "core/solution.hpp"
#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "models/answers/import_answer.hpp"
#include "models/answers/write_answer.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"
#include "tests/basics.hpp"
#include "tests/models/pieces_at_hubs.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using RootsModel = Scratch;

TEST_F(RootsModel, AnyStabilizerIsAPointThatCostsNoMore) {
  Random random(23);
  for (int round = 0; round < case_count(100); ++round) {
    const Graph graph = pieces_at_hubs(random);
    SCOPED_TRACE(describe({graph}));
    const SolveResult any = solve(graph, {.algorithm = Algorithm::random});
    const Model model = roots_model(NamedGraph{graph});
    Output output(path("answer"));
    write_answer(output, format_for("roots", "lp"), model,
                 values_of(model, graph, solution_of(any.stabilizer)));
    output.commit();

    Input input(path("answer"));
    const ImportedAnswer back = import_answer(model, input);
    EXPECT_LE(back.stated_cost, Fraction(any.cost));
    EXPECT_LE(Fraction(back.cost), back.stated_cost);
  }
}

TEST_F(RootsModel, ItsBytesAreFrozen) {
  ok("mfasp reduce mkec network.col -k 4 --variant sparse --shuffle 1 -o simple.col; "
     "mfasp generate gallai-edmonds components=12 -o mixed.col");
  const std::string sums =
      ok("for graph in simple mixed; do for format in lp mps opb pb24 wcnf old-wcnf; do "
         "mfasp export $graph.col --model roots --output-format $format -o - 2>/dev/null; "
         "done | cksum; done");
  EXPECT_EQ(sums, "920774255 95491\n1511150717 53615\n");
}

}  // namespace
}  // namespace mfasp
