// Graphs that come from no reduction of ours, beside HiGHS on their kernel model.
#pragma once

#include <string>

#include "experiments/benchmark/setting.hpp"

namespace mfasp::benchmark {

/// The public graphs with a wide kernel, and those with a narrow or a small one.
void kernels(const Setting& setting);
void shapes(const Setting& setting);
/// Each graph in the folder.
void graphs_in(const Setting& setting, const std::string& folder);

}  // namespace mfasp::benchmark
