#include "experiments/claims/findings/examples.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/finding.hpp"
#include "generators/construction.hpp"
#include "generators/recipe.hpp"
#include "io/bytes/output.hpp"
#include "io/stored/record_file.hpp"
#include "io/stored/save_solution.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

constexpr const char* subfolder = "witnesses";

struct InstanceFile {
  std::string name;
  /// What completes the source on a command line.
  std::string options{};
};

InstanceFile save_instance(const std::string& folder, const std::string& stem,
                           const Example& example) {
  const std::string path = concat(folder, '/', stem);
  if (const auto* graph = std::get_if<Graph>(&example.instance)) {
    write_graph(path + ".col", {*graph});
    return {stem + ".col"};
  }

  const Recipe& recipe = std::get<Recipe>(example.instance);
  const std::optional<std::uint64_t> k = k_of(recipe);
  const std::string options = k ? concat(" -k ", *k) : "";
  if (const NamedGraph* graph = source_graph(recipe)) {
    write_graph(path + ".col", *graph);
    return {stem + ".col", options};
  }
  write_set_system(path + ".hgr", *source_sets(recipe));
  return {stem + ".hgr", options};
}

/// Saves the stabilizer with the record of its reduction, and gives the command that maps it back.
std::string save_for_map_back(const std::string& folder, const std::string& stem,
                              const Example& example, const InstanceFile& source) {
  const auto& recipe = std::get<Recipe>(example.instance);
  const Maps maps = maps_of(recipe);
  const std::string record = stem + ".reduction.json";
  const std::string solution = stem + ".solution.json";

  write_file(concat(folder, '/', record),
             record_text({recipe, source.name, 1, size_of(maps.construction), maps.forced}));
  save_solution(concat(folder, '/', solution), example.solution.value());
  return concat("mfasp map-back ", record, ' ', solution);
}

/// Saves what else it takes to show the example's figures, and gives the commands that do.
std::vector<std::string> commands_to_show(const std::string& folder, const std::string& stem,
                                          const Example& example, const InstanceFile& file) {
  std::vector<std::string> commands;
  if (const auto* recipe = std::get_if<Recipe>(&example.instance)) {
    commands.push_back(concat("mfasp roundtrip ", problem_name(*recipe), ' ', file.name,
                              file.options, " --variant ", variant_name(*recipe)));
    if (example.solution) commands.push_back(save_for_map_back(folder, stem, example, file));
    return commands;
  }

  if (example.algorithm) {
    commands.push_back(
        concat("mfasp solve --algorithm ", name_of(*example.algorithm), ' ', file.name));
  }
  commands.push_back("mfasp solve " + file.name);
  return commands;
}

/// A misprint shows on its source alone. Any other failure may depend on what the seed drew
/// besides, so the whole claim runs again.
std::string command_to_test_again(const Claim& claim, const ExperimentSettings& settings,
                                  const InstanceFile& file) {
  std::string command = "mfasp reproduce --claim " + claim.name;
  if (settings.seed != ExperimentSettings().seed) command += concat(" --seed ", settings.seed);
  if (claim.is_misprint()) return concat(command, " --source ", file.name, file.options);

  if (settings.thorough) command += " --thorough";
  return command + " -o replayed";
}

}  // namespace

SavedExample save_example(const Finding& finding, const ExperimentSettings& settings,
                          const std::string& folder) {
  const Example& example = finding.example.value();
  const std::string stem = concat(subfolder, '/', finding.claim.name);
  make_directory(concat(folder, '/', subfolder));

  const InstanceFile file = save_instance(folder, stem, example);
  const std::vector<std::string> showing = commands_to_show(folder, stem, example, file);
  if (finding.violations == 0) return {file.name, join(showing, " && ")};
  return {file.name, command_to_test_again(finding.claim, settings, file)};
}

}  // namespace mfasp
