// The experiment on Theorem 1 as a table, in words and in plots. Both functions need some run.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/gap/measure.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {

/// For each reduction, the best ratio on the instance where that is highest.
[[nodiscard]] std::string gap_summary(const std::vector<GapRun>& runs);

/// Writes gap.csv, and adds the section to the page.
void report_gap(const std::vector<GapRun>& runs, const std::string& folder, Page& page);

}  // namespace mfasp
