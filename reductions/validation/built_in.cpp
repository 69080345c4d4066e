#include "reductions/validation/built_in.hpp"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/size.hpp"
#include "core/stop.hpp"
#include "generators/construction.hpp"
#include "generators/mkec/mkec_construction.hpp"
#include "generators/recipe.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/validate.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

/// Past this the block form is far quicker, and the explicit graph cannot be drawn.
constexpr std::uint64_t most_explicit_edges = 3000;

/// Every reduction takes this source, so only the recipe's options can be at fault.
void require_good_options(const Recipe& recipe) {
  const Source harmless{.n = 2, .edges = {{0, 1}}, .sets = {{0, 1}}, .k = 1};
  (void)maps_of(with_source(recipe, harmless));
}

/// Lemma 16 as printed has k for its constant, and forgets the cost of the padding.
Maps maps_as_printed(const Recipe& recipe) {
  Maps maps = maps_of(recipe);
  maps.base = maps.base - maps.unstated_base;
  return maps;
}

}  // namespace

Recipe built_in_recipe(const SourceProblem& problem) {
  if (std::ranges::count(problem_names(), problem.name) > 0) return recipe_for(problem.name);
  throw InputError("no reduction from " + problem.name + " is built in", "give yours with --build");
}

Recipe with_source(Recipe recipe, const Source& source) {
  if (source_graph(recipe) != nullptr) {
    set_source(recipe, NamedGraph{graph_of(source)});
  } else {
    set_source(recipe, system_of(source));
  }
  if (k_of(recipe)) set_k(recipe, source.k);
  return recipe;
}

Built built_from(const Maps& maps, std::optional<std::uint64_t> shuffle) {
  Built built;
  built.cost = [at_0 = maps.cost_of(0), step = Half{maps.weight}](const Fraction& x) {
    return x * step + at_0;
  };

  const bool is_small = buildable(size_of(maps.construction), most_explicit_edges);
  const BuildOptions how{.shuffle = shuffle, .form = is_small ? Form::listed : Form::blocks};
  const auto reduced = std::make_shared<const ReducedGraph>(maps, how);
  built.graph = reduced->graph().bare();
  built.back = [reduced](const AnyStabilizer& stabilizer) {
    return reduced->map_back(solution_of(stabilizer)).members;
  };
  return built;
}

TimedBuilder built_in(const Recipe& recipe) {
  require_good_options(recipe);

  return [recipe](const Source& source, const Stop&) -> std::optional<Built> {
    try {
      Built built = built_from(maps_as_printed(with_source(recipe, source)), std::nullopt);
      built.back = nullptr;
      return built;
    } catch (const TooFewCopies&) {
      return std::nullopt;
    }
  };
}

}  // namespace mfasp
