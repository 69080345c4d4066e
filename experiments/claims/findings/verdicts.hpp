// The verdict on each claim: claims.csv, and the tables that open the report.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/experiment.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {

/// Writes claims.csv and the findings' examples, and adds the verdicts to the page if there are
/// any.
void report_verdicts(const std::vector<Finding>& findings, const ExperimentSettings& settings,
                     const std::string& folder, Page& page);

}  // namespace mfasp
