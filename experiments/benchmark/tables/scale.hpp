// Time and memory on the largest inputs, without any search.
#pragma once

#include "experiments/benchmark/setting.hpp"

namespace mfasp::benchmark {

void files(const Setting& setting);
void growth(const Setting& setting);
void blocks(const Setting& setting);

}  // namespace mfasp::benchmark
