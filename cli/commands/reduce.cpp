#include "cli/commands/commands.hpp"
#include "cli/loading.hpp"
#include "cli/reduced_files.hpp"
#include "generators/variants.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  const Recipe recipe = load_recipe(arguments);
  const Maps maps = maps_for(recipe, arguments.operands[1]);
  report_reduced(
      arguments, recipe, maps,
      arguments.has("dry-run") ? std::nullopt : write_reduced(arguments, recipe, maps).record_path);
  return done;
}

}  // namespace

Command reduce_command() {
  return {"reduce",
          {"mkec GRAPH -k K [--variant NAME] [--copies T] -o OUT",
           "setcover SETS [--variant NAME] [--copies T] -o OUT"},
          "build the stabilizer instance of an MkEC or Set Cover instance",
          "Writes the reduced graph, and beside it the record OUT.reduction.json, from which "
          "map-back and map-forward work. A graph of any size can be written as OUT.blocks. The "
          "same input and options give the same bytes.",
          {"mkec network.col -k 6 --shuffle 1 -o reduced.col",
           "setcover stations.sets --variant paper --dry-run"},
          2,
          2,
          recipe_flags() + reduced_file_flags("the graph file"),
          run,
          problem_names()};
}

}  // namespace mfasp::cli
