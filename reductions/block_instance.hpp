// A reduced graph in block form, with the mappers in its own class numbers.
#pragma once

#include "generators/block_form.hpp"
#include "reductions/instance.hpp"
#include "solver/blocks/decomposition.hpp"

namespace mfasp {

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
