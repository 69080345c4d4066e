#include "experiments/claims/checks/covers.hpp"

#include <optional>
#include <variant>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/source_search.hpp"
#include "reductions/validation/oracles.hpp"

namespace mfasp {
namespace {

constexpr Index most_members_for_brute_force = 16;
constexpr Index most_elements_for_brute_force = 32;

std::optional<Index> by_brute_force(const Mkec& problem) {
  if (problem.source.graph.vertex_count() > most_members_for_brute_force) return std::nullopt;
  return oracle::mkec(problem.source.graph, problem.k);
}

std::optional<Index> by_brute_force(const SetCover& problem) {
  if (problem.source.sets.size() > most_members_for_brute_force) return std::nullopt;
  if (problem.source.element_count > most_elements_for_brute_force) return std::nullopt;
  return oracle::set_cover(problem.source);
}

/// A problem with no brute force of its own is left to its search.
std::optional<Index> by_brute_force(const auto& /*problem*/) { return std::nullopt; }

}  // namespace

Index source_optimum(const Recipe& recipe) {
  const std::optional<Index> found =
      std::visit([](const auto& problem) { return by_brute_force(problem); }, recipe.problem);
  if (found) return *found;
  return maps_of(recipe).source_search().exact_optimum({}).value();
}

Members minimal_cover(const Maps& maps, const std::vector<Index>& order) {
  Choice in(maps.member_count, 1);
  for (const Index member : order) {
    in[member] = 0;
    if (maps.fault(members_of(in))) in[member] = 1;
  }
  return members_of(in);
}

Members random_wasteful_cover(Random& random, const Maps& maps) {
  std::vector<Index> order;
  for (const Index member : random.permutation(maps.member_count)) {
    if (!random.chance(1, 3)) order.push_back(member);
  }
  return minimal_cover(maps, order);
}

}  // namespace mfasp
