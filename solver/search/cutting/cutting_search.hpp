// The exact branch and cut as one of the searches in a race. cutting_tree.hpp has its argument.
#pragma once

#include "solver/kernel/kernel.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// Grows the tree in a child process during this worker's turns. If Clp aborts there, it gives up.
/// The bounds until then stand, since they never rested on Clp.
Ending search_by_cuts(const Kernel& kernel, Worker& worker);

}  // namespace mfasp
