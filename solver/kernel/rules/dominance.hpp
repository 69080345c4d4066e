// The rule that drops an option that another of its piece beats.
#pragma once

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

void drop_dominated(Kernel& kernel, const Stop& stop);

}  // namespace mfasp
