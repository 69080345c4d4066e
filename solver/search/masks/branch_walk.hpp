// A short depth-first walk through one branch of the search on masks.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/masks/mask_kernel.hpp"
#include "solver/search/masks/scaled_branch.hpp"

namespace mfasp {

/// Each set of the branch with a value up to the target is the `leaf`, or lies in one of `rest`.
struct BranchWalk {
  std::optional<Mask> leaf;
  /// The most promising is the last.
  std::vector<MaskBranch> rest;
  std::size_t nodes = 0;
};

/// Ends at the first set that the bound cannot rule out, or after `most_nodes`.
[[nodiscard]] BranchWalk walk_branch(const MaskKernel& kernel, const MaskBranch& branch,
                                     Amount target, std::size_t most_nodes,
                                     Instructions instructions);

}  // namespace mfasp
