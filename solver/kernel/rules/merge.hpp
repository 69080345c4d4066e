// The rule that merges twins among variables, rewards, seats and pieces.
#pragma once

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

void merge_twins(Kernel& kernel, const Stop& stop);

}  // namespace mfasp
