// The opening of a report: what was run, the verdict on the factors, and each solver's scores.
#pragma once

#include <string>
#include <vector>

#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/scores.hpp"

namespace mfasp {

/// The warnings, in the form of notices, stand before all tables.
void add_summary_section(Page& page, const SolverComparison& comparison, const Ranking& ranking,
                         const std::vector<std::string>& warnings);

}  // namespace mfasp
