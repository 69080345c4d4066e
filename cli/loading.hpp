// Reading what a command names, with notices printed.
#pragma once

#include "cli/flags.hpp"
#include "io/graph_file.hpp"
#include "io/record_file.hpp"
#include "io/solution_file.hpp"
#include "reductions/instance.hpp"

namespace mfasp::cli {

[[nodiscard]] NamedGraph load_graph(const Arguments& arguments, const std::string& path);
[[nodiscard]] SetSystem load_sets(const Arguments& arguments, const std::string& path);
/// From the operands "mkec|setcover FILE" and recipe_flags().
[[nodiscard]] Recipe load_recipe(const Arguments& arguments);
/// The maps of that recipe. A fault in the source is reported with its file's name.
[[nodiscard]] Maps maps_for(const Recipe& recipe, const std::string& path);

struct Reduced {
  Record record;
  Instance instance;
  /// The names that the vertices have in the graph file.
  Names names;
};
[[nodiscard]] Reduced load_reduced(const Arguments& arguments, const std::string& record_path);

struct Checked {
  /// Complete with its certificate, unless there is a violation.
  Solution solution;
  std::optional<std::string> violation;
};
[[nodiscard]] Checked check_solution(const Arguments& arguments, const std::string& path,
                                     const Graph& graph, const Names& names);
/// Throws InputError if the solution is not feasible.
[[nodiscard]] Solution load_solution(const Arguments& arguments, const std::string& path,
                                     const Graph& graph, const Names& names);

}  // namespace mfasp::cli
