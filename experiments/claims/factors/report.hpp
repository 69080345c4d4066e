// The measured approximation factors as a table, in words and in plots.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/factors/measure.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {

/// How close to 2f anything came, and where the printed MkEC construction passes it.
[[nodiscard]] std::string factor_summary(const std::vector<FactorRun>& runs);

/// Writes factors.csv, and adds the summary and the plots to the page.
void report_factors(const std::vector<FactorRun>& runs, const std::string& folder, Page& page);

}  // namespace mfasp
