// The rule that drops the options of pieces that a cheaper piece can always replace.
#pragma once

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

void drop_never_exposed(Kernel& kernel, const Stop& stop);

}  // namespace mfasp
