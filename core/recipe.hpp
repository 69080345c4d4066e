// The names that problems and variants have on the command line and in files.
#pragma once

#include "core/text.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

/// In the order of Recipe::problem.
[[nodiscard]] inline std::vector<std::string> problem_names() { return {"mkec", "setcover"}; }

[[nodiscard]] inline std::vector<std::string> variant_names(const Mkec& /*problem*/) {
  return {"repaired", "paper"};
}
[[nodiscard]] inline std::vector<std::string> variant_names(const SetCover& /*problem*/) {
  return {"compact", "paper"};
}

[[nodiscard]] inline std::string problem_name(const Recipe& recipe) {
  return problem_names()[recipe.problem.index()];
}

[[nodiscard]] inline std::string variant_name(const Recipe& recipe) {
  return std::visit(
      [](const auto& problem) {
        return variant_names(problem)[static_cast<std::size_t>(problem.variant)];
      },
      recipe.problem);
}

inline void set_variant(Recipe& recipe, std::string_view name) {
  std::visit(
      [&](auto& problem) {
        problem.variant =
            static_cast<decltype(problem.variant)>(choose("variant", name, variant_names(problem)));
      },
      recipe.problem);
}

}  // namespace mfasp
