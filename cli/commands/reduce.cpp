
#include "cli/commands/reduce.hpp"

#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/reduced_output.hpp"
#include "generators/recipe.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  const Recipe recipe = load_recipe(arguments);
  const Maps maps = maps_for(recipe, arguments.operands[1]);
  if (!arguments.has("dry-run")) write_reduced_aloud(arguments, recipe, maps);
  report_reduced(arguments, recipe, maps);
  return done;
}

}  // namespace

Command reduce_command() {
  return {
      "reduce",
      {"mkec GRAPH -k K [--variant NAME] [--copies T] -o OUT",
       "setcover SETS [--variant NAME] [--copies T] -o OUT"},
      "turn Set Cover or Minimum k-Edge Coverage into a graph to stabilize",
      "Turns a source instance into a graph whose least stabilizer cost tells the source's "
      "optimum. mkec is Minimum k-Edge Coverage: the fewest vertices that span K edges. setcover "
      "is the fewest sets that hold all elements. Beside the graph it writes a record, "
      "OUT.reduction.json, which map-back and map-forward need. A graph that is too large to list "
      "can be written as OUT.blocks. The same input and options give the same bytes.",
      {"mkec network.col -k 6 --shuffle 1 -o reduced.col",
       "setcover stations.sets --variant paper --dry-run"},
      {2, 2},
      recipe_flags() + reduced_file_flags("the graph file"),
      run,
      problem_names()};
}

}  // namespace mfasp::cli
