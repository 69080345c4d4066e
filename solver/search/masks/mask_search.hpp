// The search on masks: branch and bound for a kernel with few variables, at a fraction of a
// microsecond for each node. Its files, from the problem to the tree:
//
//   mask_kernel    the kernel as prizes for masks, with its seats relaxed
//   scaled_branch  what is left of that in one branch, in small numbers
//   credits        what each open variable can still win
//   branch_walk    the bound and the branching
//   mask_search    the rounds, the seats, and the workers
#pragma once

#include <cstddef>

#include "solver/kernel/kernel.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// A search for one race, in which any number of workers may share it. It refers to `kernel`, which
/// must fit masks. A worker shares what is left of its branch after `walk_nodes`.
[[nodiscard]] Search mask_search(const Kernel& kernel,
                                 Instructions instructions = Instructions::fastest,
                                 std::size_t walk_nodes = tuning::walk_nodes);

}  // namespace mfasp
