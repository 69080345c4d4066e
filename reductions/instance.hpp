// A reduced graph in memory, with the mappers in its own vertex numbers.
#pragma once

#include "core/solution.hpp"
#include "reductions/maps.hpp"
#include "solver/matching.hpp"

namespace mfasp {

struct Instance {
  Instance(Maps reduction, std::optional<std::uint64_t> shuffle,
           std::uint64_t max_edges = default_max_edges);
  explicit Instance(const Recipe& recipe, std::uint64_t max_edges = default_max_edges)
      : Instance(maps_of(recipe), recipe.shuffle, max_edges) {}
  Instance(Maps reduction, std::vector<Vertex> numbers, Graph built);

  Maps maps;
  /// The graph's number for each vertex of the construction.
  std::vector<Vertex> number;
  Graph graph;
  Decomposition decomposition;
};

/// Throws InputError unless the members are a cover.
[[nodiscard]] Stabilizer map_forward(const Instance& instance, Members members);

/// `certified` must have passed certify().
[[nodiscard]] Cover map_back(const Instance& instance, const Solution& certified,
                             bool prune = false);

}  // namespace mfasp
