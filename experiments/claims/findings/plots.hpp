// What the claims have measured: measurements.csv, and a plot for each ClaimPlot.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/factors/measure.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {

/// Writes measurements.csv, and adds the plots that have points to the page. The measured factors
/// share their plots with the claims.
void report_measurements(const std::vector<Finding>& findings,
                         const std::vector<FactorRun>& factors, const std::string& folder,
                         Page& page);

}  // namespace mfasp
