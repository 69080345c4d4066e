// Solving reduced graphs, real networks and streams of small graphs, beside MILP solvers.
#pragma once

#include "experiments/benchmark/setting.hpp"

namespace mfasp::benchmark {

void reductions(const Setting& setting);
void networks(const Setting& setting);
void regular(const Setting& setting);
void census(const Setting& setting);

}  // namespace mfasp::benchmark
