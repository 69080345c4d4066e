// The results of runs, taken together.
#pragma once

#include "experiments/files.hpp"

namespace mfasp {

/// One solver's valid answer refutes another's claim, where the manifest could not.
void cross_examine(std::vector<Row>& rows);

struct Merged {
  std::vector<Row> rows;
  std::vector<std::string> notices;
};

/// The rows of several results tables. Solvers that share a name but ran apart on one instance are
/// told apart by their model or their folder. Unless `mixed_limits`, the tables must agree in their
/// limits.
[[nodiscard]] Merged merge_results(const std::vector<std::string>& paths, bool mixed_limits);

/// Writes report.html into `folder`. Returns warnings.
std::vector<std::string> write_results_report(std::vector<Row> rows, const std::string& folder);

}  // namespace mfasp
