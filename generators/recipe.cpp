#include "generators/recipe.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

using Problem = decltype(Recipe::problem);

template <typename... Problems>
std::vector<Recipe> one_recipe_for_each(const std::variant<Problems...>& /*list*/) {
  return {Recipe{Problems()}...};
}

template <typename Kind>
const Kind* source_if(const Recipe& recipe) {
  const auto get = [](const auto& problem) -> const Kind* {
    if constexpr (std::is_same_v<decltype(problem.source), Kind>) return &problem.source;
    return nullptr;
  };
  return std::visit(get, recipe.problem);
}

}  // namespace

std::vector<std::string> problem_names() {
  std::vector<std::string> names;
  for (const Recipe& recipe : one_recipe_for_each(Problem())) names.push_back(problem_name(recipe));
  return names;
}

Recipe recipe_for(std::string_view problem) {
  return one_recipe_for_each(Problem())[choose("problem", problem, problem_names())];
}

std::string problem_name(const Recipe& recipe) {
  return std::visit([](const auto& problem) { return std::string(problem.name); }, recipe.problem);
}

std::vector<std::string> variant_names(const Recipe& recipe) {
  const auto names = [](const auto& problem) {
    return std::vector<std::string>(problem.variant_names.begin(), problem.variant_names.end());
  };
  return std::visit(names, recipe.problem);
}

std::string variant_name(const Recipe& recipe) {
  const auto position = [](const auto& problem) { return static_cast<Index>(problem.variant); };
  return variant_names(recipe).at(std::visit(position, recipe.problem));
}

void set_variant(Recipe& recipe, std::string_view name) {
  const std::size_t position = choose("variant", name, variant_names(recipe));
  const auto set = [&](auto& problem) {
    problem.variant = static_cast<decltype(problem.variant)>(position);
  };
  std::visit(set, recipe.problem);
}

const NamedGraph* source_graph(const Recipe& recipe) { return source_if<NamedGraph>(recipe); }

const SetSystem* source_sets(const Recipe& recipe) { return source_if<SetSystem>(recipe); }

void set_source(Recipe& recipe, SourceInstance source) {
  const auto set = [&](auto& problem) {
    problem.source = std::get<decltype(problem.source)>(std::move(source));
  };
  std::visit(set, recipe.problem);
}

std::optional<std::uint64_t> k_of(const Recipe& recipe) {
  const auto get = [](const auto& problem) -> std::optional<std::uint64_t> {
    if constexpr (requires { problem.k; }) return problem.k;
    return std::nullopt;
  };
  return std::visit(get, recipe.problem);
}

void set_k(Recipe& recipe, std::uint64_t k) {
  ensure(k_of(recipe).has_value(), "k is set only for a problem that has it");
  const auto set = [&](auto& problem) {
    if constexpr (requires { problem.k; }) problem.k = k;
  };
  std::visit(set, recipe.problem);
}

std::optional<Index> copies_of(const Recipe& recipe) {
  return std::visit([](const auto& problem) { return problem.copies; }, recipe.problem);
}

void set_copies(Recipe& recipe, std::optional<Index> copies) {
  std::visit([&](auto& problem) { problem.copies = copies; }, recipe.problem);
}

}  // namespace mfasp
