#include "cli/commands/normalize.hpp"

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/writing.hpp"
#include "core/any_stabilizer.hpp"
#include "io/bytes/output.hpp"
#include "io/text/json.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/check_solution.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  refuse_overwriting(arguments, {arguments.operands[0]});
  Output output(arguments.required("output"));
  const CheckedSolution given =
      load_solution(arguments, {.graph = load_any_graph(arguments, arguments.operands[0])});

  const AnyStabilizer normal = DecomposedGraph(given.graph).normalize(given.solution);
  write_solution(output, normal, given.graph.names());

  answer(arguments,
         Json::object({{"cost", cost_of(normal)}, {"cost_before", decimal(given.cost())}}),
         {row("cost", to_string(cost_of(normal)) + ", from " + to_string(given.cost()))});
  return done;
}

}  // namespace

Command normalize_command() {
  return {"normalize",
          {"GRAPH SOLUTION -o SOLUTION"},
          "bring a solution into a standard form",
          "Tidies any valid solution without raising its cost (Theorem 5). The result has a "
          "maximum matching, subsidises only matched edges, and uses only multiples of 1/2. Its "
          "vertex cover y is positive on the Tutte set, which holds the vertices that are always "
          "matched but have a neighbour that is not.",
          {"network.col solution.json -o normal.json"},
          {2, 2},
          Flags{output_flag("SOLUTION", "where to write the result"), tolerance_flag(),
                max_edges_flag()} +
              input_flags(),
          run};
}

}  // namespace mfasp::cli
