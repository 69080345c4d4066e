#include "cli/commands/verify.hpp"

#include <string>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "core/text.hpp"
#include "io/front_door/open.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/fraction.hpp"
#include "reductions/check_solution.hpp"

namespace mfasp::cli {
namespace {

std::vector<std::string> lines_for_valid(const CheckedSolution& checked,
                                         const Fraction& tolerance) {
  const char* const method =
      checked.had_witness ? "the file's matching and cover" : "computing a matching and a cover";
  const char* const within = tolerance > 0 ? ", up to the tolerance" : "";
  const char* const claim = checked.claims_optimal ? ", which the file claims" : "";
  return {"valid, at a cost of " + to_string(checked.cost()),
          row("checked", concat("that c makes the graph stable, by ", method, within)),
          row("not checked", concat("that this cost is optimal", claim))};
}

Status run(const Arguments& arguments) {
  const CheckOptions options = check_options(arguments);
  const Subject subject{.graph = load_any_graph(arguments, arguments.operands[0])};
  Input input = open_handed_in(arguments.operands[1]);
  const ProgressLine progress("checking the solution");
  const CheckedSolution checked = check_solution(input, subject, options);

  Json fields = Json::object({{"valid", !checked.violation},
                              {"cost", decimal(checked.cost())},
                              {"exact_cost", to_string(checked.cost())},
                              {"checked", std::vector<std::string>{"feasibility", "cost"}},
                              {"not_checked", std::vector<std::string>{"optimality"}},
                              {"claims_optimal", checked.claims_optimal},
                              {"optimality_checked", false}});
  const auto doubt = doubt_about_weights();
  if (checked.violation) {
    const std::string reason = *checked.violation + (doubt ? "; " + *doubt : "");
    fields.set("reason", reason);
    answer(arguments, fields, {"not valid: " + reason});
    return check_failed;
  }
  std::vector<std::string> lines = lines_for_valid(checked, options.tolerance);
  if (doubt) lines[0] += "; " + *doubt;
  answer(arguments, fields, lines);
  return done;
}

}  // namespace

Command verify_command() {
  return {"verify",
          {"GRAPH SOLUTION"},
          "check that a solution stabilizes a graph",
          "Checks anyone's solution in exact arithmetic, and names the first condition that it "
          "violates. The file needs only the subsidies c; a maximum weight matching is then "
          "compared with a minimum fractional vertex cover. It does not check that the cost is "
          "least, even if the file claims so. Every edge weighs 1 before its subsidy; 'stability' "
          "is for other weights. Exits 1 if the solution is not valid.",
          {"network.col solution.json"},
          {2, 2},
          Flags{tolerance_flag(), max_edges_flag()} + input_flags(),
          run};
}

}  // namespace mfasp::cli
