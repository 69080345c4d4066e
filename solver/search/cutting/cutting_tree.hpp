// Branch and cut with exact bounds. Clp solves the linear relaxation of each node in floating
// point, but a node is closed only by a bound that is made from its multipliers in integers. At the
// root, cuts tighten the relaxation; those are made in integers too. If Clp errs, the tree only
// gets larger: with all variables fixed, a node is evaluated and needs no bound.
//
// Once S is fixed, the rest of a kernel's model is a flow problem with a whole best point. So the
// tree branches on S alone, and yet cuts and ranges may take every column to be whole.
#pragma once

#include <functional>

#include "core/amount.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/milp_process.hpp"

namespace mfasp {

/// Tells each better solution and each better bound. `known` gives the value of the best solution
/// from elsewhere, and there must be one. The last bound is the optimum, unless the kernel's
/// numbers are too large for the simplex method. Then it tells nothing.
void grow_cutting_tree(const Kernel& kernel, const std::function<Amount()>& known,
                       const TellMilpNews& tell);

}  // namespace mfasp
