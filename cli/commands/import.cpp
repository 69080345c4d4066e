#include "cli/commands/import.hpp"

#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/writing.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/answers/import_answer.hpp"
#include "models/model.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  refuse_overwriting(arguments, arguments.operands);
  Output output(arguments.required("output"));
  Input input = open_answer(Input(arguments.operands[1]));
  const Model model = load_model(arguments);
  const ImportedAnswer found = import_answer(model, input);
  write_solution(output, found.stabilizer, model.names);

  std::vector<std::string> lines{
      row("cost", to_string(found.cost) + ", verified"),
      row("objective", concat(to_string(found.objective), ", read as ", found.format)),
      row("optimality",
          found.claims_optimal ? "claimed by the solver, not checked" : "not claimed")};
  if (found.improved()) {
    lines.push_back(
        row("improved", "the answer itself stands for a cost of " + to_string(found.stated_cost)));
  }
  answer(arguments,
         Json::object({{"cost", found.cost},
                       {"objective", decimal(found.objective)},
                       {"scale", model.scale},
                       {"answer_format", found.format},
                       {"claims_optimal", found.claims_optimal}}),
         lines);
  return done;
}

}  // namespace

Command import_command() {
  return {"import",
          {"GRAPH ANSWER --model roots|structural|kernel|plain -o SOLUTION",
           "RECORD ANSWER --model source -o SOLUTION"},
          "turn another solver's answer to a model into a verified stabilizer",
          "ANSWER is a solution file of CBC, HiGHS, SCIP, GLPK, Gurobi, CPLEX or MIPLIB, or the "
          "output of a MaxSAT or pseudo-Boolean solver. Name the same input and model as you did "
          "for 'export'. If the solver claims that its answer is optimal, that is reported, but it "
          "is not checked and not written to the solution.",
          {"network.col network.sol --model roots -o solution.json"},
          {2, 2},
          Flags{model_flag(), output_flag("SOLUTION", "where to write the stabilizer"),
                max_edges_flag()} +
              input_flags(),
          run};
}

}  // namespace mfasp::cli
