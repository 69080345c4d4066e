#include "solver/normalize.hpp"

#include "cli/commands/commands.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  refuse_overwriting(arguments, {arguments.operands[0]});
  Output output(arguments.required("output"));
  const auto [graph, names] = load_graph(arguments, arguments.operands[0]);
  const Solution given = load_solution(arguments, arguments.operands[1], graph, names);
  const Stabilizer normal = normalize(graph, decompose(graph), given);
  write_solution(output, normal, names);
  output.commit();
  answer(arguments, Json::object({{"cost", normal.cost()}, {"cost_before", decimal(given.cost())}}),
         {row("cost", to_string(normal.cost()) + ", from " + to_string(given.cost()))});
  return done;
}

}  // namespace

Command normalize_command() {
  return {"normalize",
          {"GRAPH SOLUTION -o SOLUTION"},
          "give a solution the properties of Theorem 5",
          "Turns any feasible solution into one that costs no more, has a maximum matching, "
          "subsidises only matched edges, is half-integral, and has y > 0 on the Tutte set.",
          {"network.col theirs.json -o normal.json"},
          2,
          2,
          {output_flag("SOLUTION", "where to write the result"), tolerance_flag(), format_flag()},
          run};
}

}  // namespace mfasp::cli
