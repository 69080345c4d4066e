// The independent parts of a kernel.
#pragma once

#include <vector>

#include "solver/kernel/kernel.hpp"

namespace mfasp {

/// Each has the constant 0 and nothing raised.
[[nodiscard]] std::vector<Kernel> subkernels_of(const Kernel& kernel);

}  // namespace mfasp
