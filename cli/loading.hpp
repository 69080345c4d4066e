// Reading what a command names, with notices printed.
#pragma once

#include "cli/flags.hpp"
#include "io/graph_file.hpp"
#include "io/stored/record_file.hpp"
#include "io/stored/solution_file.hpp"
#include "models/model.hpp"
#include "reductions/block_instance.hpp"

namespace mfasp::cli {

[[nodiscard]] NamedGraph load_graph(const Arguments& arguments, const std::string& path);
[[nodiscard]] AnyGraph load_any_graph(const Arguments& arguments, const std::string& path);
/// The graph itself, or the expansion of a block graph, within --max-edges.
[[nodiscard]] NamedGraph made_explicit(const Arguments& arguments, AnyGraph graph);
[[nodiscard]] SetSystem load_sets(const Arguments& arguments, const std::string& path);
/// From the operands "mkec|setcover FILE" and recipe_flags().
[[nodiscard]] Recipe load_recipe(const Arguments& arguments);
/// The recipe with the variant, the copies and the shuffle of recipe_flags().
[[nodiscard]] Recipe with_options(const Arguments& arguments, Recipe recipe);
/// The maps of that recipe. A fault in the source is reported with its file's name.
[[nodiscard]] Maps maps_for(const Recipe& recipe, const std::string& path);

struct Reduced {
  Record record;
  Maps maps;

  /// The names that the vertices have in the graph file.
  [[nodiscard]] Names names() const { return Names(record.first_vertex); }
  /// On the graph that was written, or on its expansion if that is in block form.
  [[nodiscard]] Instance explicit_instance(const Arguments& arguments) const;
  [[nodiscard]] BlockInstance block_instance() const { return {maps, record.recipe.shuffle}; }
};
[[nodiscard]] Reduced load_reduced(Input& input);

/// The model that model_flag() names, of the first operand.
[[nodiscard]] Model load_model(const Arguments& arguments);

}  // namespace mfasp::cli
