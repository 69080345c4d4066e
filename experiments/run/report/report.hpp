// The report on the results of one or more runs, as one web page and as tables for a paper.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/text/json.hpp"

namespace mfasp {

struct ReportRequest {
  /// Each is a folder of results, or a table such as its results.csv.
  std::vector<std::string> results;
  /// Where to write, if not beside the first table.
  std::optional<std::string> folder{};
  /// That of --encoding.
  std::string encoding{};
  /// Whether runs with different limits may be compared.
  bool mixed_limits = false;
};

struct WrittenReport {
  /// That of the page.
  std::string path;
  /// The tables beside it.
  std::vector<std::string> tables{};
  /// The rows of summary.csv.
  std::vector<Json> solvers{};
  /// Whether every run has finished, and every solver has run on every instance.
  bool complete = true;
  std::vector<std::string> notices{};
};

WrittenReport write_results_report(const ReportRequest& request);

}  // namespace mfasp
