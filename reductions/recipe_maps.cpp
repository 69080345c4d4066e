// Each problem of Recipe::problem has an overload of maps_of, whose header is included here.
#include "reductions/recipe_maps.hpp"

#include "core/size.hpp"
#include "generators/recipe.hpp"
#include "mfasp/model.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

Maps maps_of(const Recipe& recipe) {
  return std::visit([](const auto& problem) { return maps_of(problem); }, recipe.problem);
}

std::optional<std::string> formula_warning(const Recipe& recipe) {
  return copies_of(recipe) ? maps_of(recipe).doubt : std::nullopt;
}

ExactSize reduced_size(const Recipe& recipe) { return size_of(maps_of(recipe).construction); }

Half reduced_cost(const Recipe& recipe, std::uint32_t x) { return maps_of(recipe).cost_of(x); }

}  // namespace mfasp
