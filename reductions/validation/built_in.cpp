#include "reductions/validation/built_in.hpp"

#include <memory>

#include "core/size.hpp"
#include "generators/variants.hpp"
#include "mfasp/error.hpp"
#include "reductions/instance.hpp"

namespace mfasp {
namespace {

/// Past this the block form is far quicker, and the explicit graph cannot be drawn.
constexpr std::uint64_t most_explicit_edges = 3000;

/// Both reductions take this source, so only the recipe's options can be at fault.
void require_good_options(const Recipe& recipe) {
  const Source harmless{.n = 2, .edges = {{0, 1}}, .sets = {{0, 1}}, .k = 1};
  (void)maps_of(with_source(recipe, harmless));
}

/// Lemma 16 as printed has k for its constant, and forgets the cost of the padding.
Maps maps_as_printed(const Recipe& recipe) {
  Maps maps = maps_of(recipe);
  if (const auto* mkec = std::get_if<Mkec>(&recipe.problem)) {
    maps.base = Half{2 * static_cast<Amount>(mkec->k)};
  }
  return maps;
}

}  // namespace

Recipe built_in_recipe(const SourceProblem& problem) {
  for (const Recipe& recipe : {Recipe{Mkec()}, Recipe{SetCover()}}) {
    if (problem_name(recipe) == problem.name) return recipe;
  }
  throw InputError("no reduction from " + problem.name + " is built in", "give yours with --build");
}

Recipe with_source(Recipe recipe, const Source& source) {
  if (auto* mkec = std::get_if<Mkec>(&recipe.problem)) {
    mkec->source = {graph_of(source)};
    mkec->k = source.k;
  } else {
    std::get<SetCover>(recipe.problem).source = system_of(source);
  }
  return recipe;
}

Built built_from(const Maps& maps, std::optional<std::uint64_t> shuffle) {
  Built built;
  built.cost = [at_0 = maps.cost_of(0), step = Half{maps.weight}](const Fraction& x) {
    return x * step + at_0;
  };

  if (buildable(size_of(maps.construction), most_explicit_edges)) {
    const auto instance = std::make_shared<const Instance>(maps, shuffle);
    built.graph = instance->graph;
    built.back = [instance](const Built::SomeStabilizer& stabilizer) {
      return map_back(*instance, solution_of(std::get<Stabilizer>(stabilizer))).members;
    };
  } else {
    const auto instance = std::make_shared<const BlockInstance>(maps, shuffle);
    built.graph = instance->graph;
    built.back = [instance](const Built::SomeStabilizer& stabilizer) {
      return map_back(*instance, std::get<BlockStabilizer>(stabilizer)).members;
    };
  }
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
