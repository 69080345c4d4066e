// The opening of a report: what was run, each solver's scores, and how the runs ended.
#pragma once

#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"

namespace mfasp {

void add_summary_section(Page& page, const SolverComparison& comparison);

}  // namespace mfasp
