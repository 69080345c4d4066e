// Reading what a command names, with notices printed.
#pragma once

#include <string>

#include "cli/arguments.hpp"
#include "core/any_graph.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "models/model.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/maps.hpp"

namespace mfasp::cli {

[[nodiscard]] NamedGraph load_graph(const Arguments& arguments, const std::string& path);
[[nodiscard]] AnyGraph load_any_graph(const Arguments& arguments, const std::string& path);
[[nodiscard]] SetSystem load_sets(const Arguments& arguments, const std::string& path);

/// From the operands "PROBLEM FILE" and recipe_flags().
[[nodiscard]] Recipe load_recipe(const Arguments& arguments);
/// The recipe with the variant, the copies and the shuffle of recipe_flags().
[[nodiscard]] Recipe with_options(const Arguments& arguments, Recipe recipe);
/// The maps of that recipe. A fault in the source is reported with its file's name.
[[nodiscard]] Maps maps_for(const Recipe& recipe, const std::string& path);

[[nodiscard]] CheckedRecord load_record(Input& input);
[[nodiscard]] CheckedRecord load_record(const std::string& path);
/// The solution that the second operand names. Throws InputError unless it is valid.
[[nodiscard]] CheckedSolution load_solution(const Arguments& arguments, const Subject& subject);

/// The model that model_flag() names, of the first operand.
[[nodiscard]] Model load_model(const Arguments& arguments);

}  // namespace mfasp::cli
