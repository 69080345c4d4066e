#include "cli/loading.hpp"

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/progress_line.hpp"
#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/require.hpp"
#include "generators/recipe.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "models/kinds/model_kinds.hpp"
#include "models/kinds/source.hpp"
#include "models/model.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"

namespace mfasp::cli {
namespace {

void tell_of_doubt(const Maps& maps) {
  if (maps.doubt) notify(*maps.doubt + "; 'mfasp validate' can test it");
}

}  // namespace

NamedGraph load_graph(const Arguments& arguments, const std::string& path) {
  const ProgressLine progress("reading");
  Input input = open_input(arguments, path);
  NamedGraph graph = read_one_graph(input, arguments.text("format"));
  tell_of(input);
  return graph;
}

AnyGraph load_any_graph(const Arguments& arguments, const std::string& path) {
  const ProgressLine progress("reading");
  Input input = open_input(arguments, path);
  AnyGraph graph = read_any_graph(input, arguments.text("format"));
  tell_of(input);
  return graph;
}

SetSystem load_sets(const Arguments& arguments, const std::string& path) {
  Input input = open_input(arguments, path);
  SetSystem system = read_sets(input, arguments.text("format"));
  tell_of(input);
  return system;
}

Recipe load_recipe(const Arguments& arguments) {
  Recipe recipe = recipe_for(arguments.operands[0]);
  const std::optional<std::uint64_t> k = arguments.whole("k", 1);
  if (k_of(recipe)) {
    require(k.has_value(), problem_name(recipe) + " needs -k, the number of edges to span");
    set_k(recipe, *k);
  } else {
    require(!k, problem_name(recipe) + " takes no -k");
  }
  recipe = with_options(arguments, std::move(recipe));

  if (source_graph(recipe) != nullptr) {
    set_source(recipe, load_graph(arguments, arguments.operands[1]));
  } else {
    set_source(recipe, load_sets(arguments, arguments.operands[1]));
  }
  return recipe;
}

Recipe with_options(const Arguments& arguments, Recipe recipe) {
  recipe.shuffle = arguments.whole("shuffle");
  if (const auto copies = arguments.whole("copies", 1, no_index)) {
    set_copies(recipe, static_cast<Index>(*copies));
  }
  if (arguments.has("variant")) set_variant(recipe, arguments.text("variant"));
  return recipe;
}

Maps maps_for(const Recipe& recipe, const std::string& path) {
  try {
    Maps maps = maps_of(recipe);
    tell_of_doubt(maps);
    return maps;
  } catch (const InputError& error) {
    throw error.within(path);
  }
}

CheckedRecord load_record(Input& input) {
  CheckedRecord record = read_checked_record(input);
  tell_of_doubt(record.maps);
  tell_of(input);
  return record;
}

CheckedRecord load_record(const std::string& path) {
  Input input = open_handed_in(path);
  return load_record(input);
}

CheckedSolution load_solution(const Arguments& arguments, const Subject& subject) {
  const CheckOptions options = check_options(arguments);
  Input input = open_handed_in(arguments.operands[1]);
  const ProgressLine progress("checking the solution");
  return valid_solution(input, subject, options);
}

Model load_model(const Arguments& arguments) {
  const ModelKind& kind = model_kind(arguments.text("model", "kernel"));
  std::string path = arguments.operands[0];
  if (kind.of_graph != nullptr) {
    const AnyGraph graph = load_any_graph(arguments, path);
    const ProgressLine progress("building the model");
    return graph_model(kind.name, graph, max_edges(arguments));
  }

  if (std::filesystem::exists(path + ".reduction.json")) {
    path += ".reduction.json";
    notify("the source model belongs to a record; taking " + path);
  }
  Input input = open_handed_in(path);
  if (!holds_own_json(input)) {
    throw InputError("--model source takes the record that 'reduce' wrote, not a graph").at(path);
  }
  return source_model(load_record(input).record, max_edges(arguments));
}

}  // namespace mfasp::cli
