// The rule that puts into S the variables that rewards pay for in full.
#pragma once

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

void raise_crowns(Kernel& kernel, const Stop& stop);

}  // namespace mfasp
