// Reading and setting the parts of a Recipe, whichever reduction it is for. Commands, records,
// specs and pictures go through these functions, and so need not know the reductions.
//
// All of this follows from the list Recipe::problem. Each struct in it has `name`, `variant_names`,
// `source`, `variant` and `copies`, and may have `k`.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/index.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// What a reduction starts from.
using SourceInstance = std::variant<NamedGraph, SetSystem>;

/// The names of all reductions' problems, such as "mkec".
[[nodiscard]] std::vector<std::string> problem_names();
/// A recipe with the problem's defaults and an empty source. Throws InputError for another name.
[[nodiscard]] Recipe recipe_for(std::string_view problem);
[[nodiscard]] std::string problem_name(const Recipe& recipe);

/// Those of the recipe's problem. The first is the default.
[[nodiscard]] std::vector<std::string> variant_names(const Recipe& recipe);
[[nodiscard]] std::string variant_name(const Recipe& recipe);

/// The source is a graph or a set system, so exactly one of these is null.
[[nodiscard]] const NamedGraph* source_graph(const Recipe& recipe);
[[nodiscard]] const SetSystem* source_sets(const Recipe& recipe);
/// The source must be of the kind that the recipe has now.
void set_source(Recipe& recipe, SourceInstance source);

/// Nothing if the problem has no parameter k.
[[nodiscard]] std::optional<std::uint64_t> k_of(const Recipe& recipe);
/// The problem must have that parameter.
void set_k(Recipe& recipe, std::uint64_t k);

[[nodiscard]] std::optional<Index> copies_of(const Recipe& recipe);
void set_copies(Recipe& recipe, std::optional<Index> copies);

}  // namespace mfasp
