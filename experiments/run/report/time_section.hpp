// A report's plots of the time to a proof.
#pragma once

#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"

namespace mfasp {

void add_time_section(Page& page, const SolverComparison& comparison);

}  // namespace mfasp
