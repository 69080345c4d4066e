// The folder that `reproduce` writes: report.html, and the tables, plots and examples beside it.
#pragma once

#include <string>
#include <vector>

#include "experiments/claims/reproduce.hpp"

namespace mfasp {

/// `command` is the one that was typed, for the report to name. Returns warnings.
std::vector<std::string> write_findings(const Reproduction& done, const std::string& command,
                                        const std::string& folder);

}  // namespace mfasp
