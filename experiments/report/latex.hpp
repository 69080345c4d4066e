// Tables for a paper. They need no LaTeX package, and all text that they are given is escaped.
#pragma once

#include <string>
#include <vector>

#include "experiments/report/page.hpp"

namespace mfasp {

/// A tabular environment. Headings of several words take two lines, to keep it narrow.
[[nodiscard]] std::string latex_tabular(const std::vector<std::string>& header,
                                        const std::vector<std::vector<Cell>>& rows);

}  // namespace mfasp
