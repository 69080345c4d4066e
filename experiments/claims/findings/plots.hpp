// What the claims have measured: measurements.csv, and a plot for each ClaimPlot.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/finding.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {

/// Writes measurements.csv, and adds the plots that have points to the page.
void report_measurements(const std::vector<Finding>& findings, const std::string& folder,
                         Page& page);

}  // namespace mfasp
