// A report's tables of single runs: all of them by instance, and those that failed.
#pragma once

#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"

namespace mfasp {

void add_instance_section(Page& page, const SolverComparison& comparison);
void add_failure_section(Page& page, const SolverComparison& comparison);

}  // namespace mfasp
