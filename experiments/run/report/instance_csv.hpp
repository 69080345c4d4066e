// by-instance.csv: the best, the median and the worst of each solver's repeats on each instance.
#pragma once

#include <string>

#include "experiments/run/report/comparison.hpp"

namespace mfasp {

void write_instance_csv(const std::string& path, const SolverComparison& comparison);

}  // namespace mfasp
