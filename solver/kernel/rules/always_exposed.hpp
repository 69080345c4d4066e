// The rule that settles the pieces that get no seat, whatever S is.
#pragma once

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

void settle_always_exposed(Kernel& kernel, const Stop& stop);
/// For the model `kernel`; see frozen_seating.hpp.
void settle_always_exposed_with_frozen_ties(Kernel& kernel, const Stop& stop);

}  // namespace mfasp
