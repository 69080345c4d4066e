// Each problem of Recipe::problem has an overload of maps_of, whose header is included here.
#include "reductions/recipe_maps.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <variant>

#include "core/ensure.hpp"
#include "generators/construction.hpp"
#include "generators/recipe.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/model.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"

namespace mfasp {

Maps maps_of(const Recipe& recipe) {
  Maps maps = std::visit([](const auto& problem) { return maps_of(problem); }, recipe.problem);
  ensure(maps.fault && maps.forward && maps.back && maps.prune && maps.source_search &&
             maps.source_model,
         "a reduction sets all its functions");
  return maps;
}

std::optional<std::string> formula_warning(const Recipe& recipe) {
  return copies_of(recipe) ? maps_of(recipe).doubt : std::nullopt;
}

ExactSize reduced_size(const Recipe& recipe) { return size_of(maps_of(recipe).construction); }

Half reduced_cost(const Recipe& recipe, std::uint32_t x) { return maps_of(recipe).cost_of(x); }

}  // namespace mfasp
