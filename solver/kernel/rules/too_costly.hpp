// The rule "bounds". It needs a known solution, so SplitKernel applies it, and not simplify().
#pragma once

#include "core/amount.hpp"
#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

/// Drops the options that no solution of value at most `known` can use.
void drop_too_costly(Kernel& kernel, Amount known, const Stop& stop);

}  // namespace mfasp
