#include "cli/commands/export.hpp"

#include <cstddef>
#include <optional>
#include <string>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/text/json.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"
#include "solver/search/cbc/numerical_risk.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  const std::string path = arguments.required("output");
  const ModelFormat format = format_for(arguments.text("model", "kernel"),
                                        arguments.text("output-format", model_format_of(path)));
  refuse_overwriting(arguments, arguments.operands);
  Output output(path);
  std::optional<Output> legend;
  refuse_overwriting(arguments, arguments.operands, "legend");
  if (arguments.has("legend")) legend.emplace(arguments.text("legend"));
  const Model model = load_model(arguments);

  const ProgressLine progress("writing the model");
  if (const auto why = format.boolean ? std::nullopt : numerical_risk(model.milp)) {
    notify("a floating-point solver may call a wrong cost optimal for this model: " + *why);
  }
  format.write(output, model);
  output.commit();
  if (legend) {
    for (const std::string& column : model.columns) legend->write(column + '\n');
    legend->commit();
  }

  const std::size_t columns = model.columns.size();
  const std::size_t rows = model.milp.rows.size();
  const char* const objective = model.cost_at ? "size of a cover" : "cost";
  answer(arguments,
         Json::object({{"columns", columns},
                       {"rows", rows},
                       {"model", model.name},
                       {"scale", model.scale},
                       {"objective", objective}}),
         {row("wrote", concat(path, ": ", counted(columns, "column"), ", ", counted(rows, "row"))),
          row("its optimum", concat(model.scale == 2 ? "twice " : "", "the least ", objective))});
  return done;
}

}  // namespace

Command export_command() {
  return {
      "export",
      {"GRAPH --model roots|structural|kernel|plain -o OUT", "RECORD --model source -o OUT"},
      "write the problem for a MILP, MaxSAT or pseudo-Boolean solver",
      "Writes an optimization model for another solver, whose answer 'import' reads back. The "
      "structural model uses only Theorem 5, and its optimum is twice the least cost. The roots "
      "model, which we recommend, has the same optimum and is stronger on cycles and cliques. The "
      "source model is the textbook model of the instance that a record of 'reduce' was made from. "
      "All three come as .lp, .mps, .opb and .wcnf. The kernel model is what remains after mfasp's "
      "own "
      "preprocessing. The plain model is the problem's definition. These two come as .lp and .mps.",
      {"network.col --model roots -o network.lp"},
      {1, 1},
      Flags{
          model_flag(),
          output_flag("OUT", "the file to write"),
          {"output-format", "NAME",
           "lp, mps, opb, pb24, wcnf or old-wcnf, if not that of the extension", 0, false,
           names_of(model_formats())},
          {"legend", "FILE", "also list the columns' names; line i is variable i of OPB and WCNF"},
          max_edges_flag()} +
          input_flags(),
      run};
}

}  // namespace mfasp::cli
