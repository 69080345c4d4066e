// The searches on shuffled reductions of real sources, beside rivals that work on the source.
#pragma once

#include "experiments/benchmark/setting.hpp"

namespace mfasp::benchmark {

void pace(const Setting& setting);
void unicost(const Setting& setting);
void coverage(const Setting& setting);

}  // namespace mfasp::benchmark
