// A reduced graph in memory, explicit or in block form, with the mappers in its own numbers.
#pragma once

#include "core/solution.hpp"
#include "generators/block_form.hpp"
#include "generators/construction_stream.hpp"
#include "reductions/maps.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"
#include "solver/blocks/decomposition.hpp"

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

/// `certified` must have passed check_and_complete().
[[nodiscard]] Cover map_back(const Instance& instance, const Solution& certified,
                             bool prune = false);

struct BlockInstance : BlockForm {
  BlockInstance(Maps reduction, std::optional<std::uint64_t> shuffle);
  explicit BlockInstance(const Recipe& recipe) : BlockInstance(maps_of(recipe), recipe.shuffle) {}

  Maps maps;
  BlockDecomposition decomposition;
};

/// The instance on the expansion of the block form. Throws InputError past `max_edges`.
[[nodiscard]] Instance expanded_instance(Maps maps, std::optional<std::uint64_t> shuffle,
                                         std::uint64_t max_edges);

/// Throws InputError unless the members are a cover.
[[nodiscard]] BlockStabilizer map_forward(const BlockInstance& instance, Members members);

[[nodiscard]] Cover map_back(const BlockInstance& instance, const BlockStabilizer& feasible,
                             bool prune = false);

}  // namespace mfasp
