// The seating behind the model `kernel`.
//
// Of several pieces with the same priority, any may be left standing. The choice shows in the
// model, whose bytes must never change, because users keep other solvers' answers to it. So the
// model has this one way of choosing, and the solver is free to find quicker ones.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "solver/assignment.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

/// Does what Assignment::offer_by_priority does, with a fixed way of breaking ties.
void offer_with_frozen_ties(const Kernel& kernel, const std::vector<Amount>& priority,
                            Assignment& flow);

}  // namespace mfasp
