// The rule that removes the pieces that are always seated, with their seats.
#pragma once

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

void trim_seats(Kernel& kernel, const Stop& stop);

}  // namespace mfasp
