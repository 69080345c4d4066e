// The rule that drops dominated columns and rows, as in Set Cover.
#pragma once

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

void simplify_covering(Kernel& kernel, const Stop& stop);

}  // namespace mfasp
