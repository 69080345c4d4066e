// The measured approximation factors as a table, in words and in plots.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/factors/measure.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"

namespace mfasp {

/// How close to 2f anything came, and where the printed MkEC construction passes it.
[[nodiscard]] std::string factor_summary(const std::vector<FactorRun>& runs);

/// Adds the runs on this variant to its plot, with a series for each algorithm.
void add_factor_points(const std::vector<FactorRun>& runs, AnyVariant variant, Plot& plot);

/// Writes factors.csv, and adds the summary to the page.
void report_factors(const std::vector<FactorRun>& runs, const std::string& folder, Page& page);

}  // namespace mfasp
