// A report's plots and table of how good the answers were, and the covers that they map back to.
#pragma once

#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"

namespace mfasp {

void add_quality_section(Page& page, const SolverComparison& comparison);

}  // namespace mfasp
