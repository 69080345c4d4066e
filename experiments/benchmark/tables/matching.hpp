// Our cardinality matching beside those of LEMON and Boost.Graph.
#pragma once

#include "experiments/benchmark/setting.hpp"

namespace mfasp::benchmark {

void matching(const Setting& setting);

}  // namespace mfasp::benchmark
