#include "experiments/run/report/report.hpp"

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/merge.hpp"
#include "experiments/run/report/quality_section.hpp"
#include "experiments/run/report/run_sections.hpp"
#include "experiments/run/report/summary_section.hpp"
#include "experiments/run/report/time_section.hpp"
#include "experiments/run/result.hpp"
#include "io/bytes/output.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

std::string folder_of(const fs::path& table) {
  return table.has_parent_path() ? table.parent_path() : ".";
}

}  // namespace

WrittenReport write_results_report(const ReportRequest& request) {
  std::vector<std::string> paths;
  for (const fs::path given : request.results) {
    paths.push_back(fs::is_directory(given) ? given / results_table_name : given);
  }
  MergedResults merged = merge_results(paths, request.encoding, request.mixed_limits);
  const SolverComparison comparison(std::move(merged.results));

  const std::string folder = request.folder.value_or(folder_of(paths.at(0)));
  make_directory(folder);
  Page page(folder, "mfasp: solvers on a corpus");
  add_summary_section(page, comparison);
  add_time_section(page, comparison);
  add_quality_section(page, comparison);
  add_instance_section(page, comparison);
  add_failure_section(page, comparison);

  WrittenReport written{folder + "/report.html", merged.notices};
  const std::vector<std::string> warnings = page.save();
  written.notices.insert(written.notices.end(), warnings.begin(), warnings.end());
  return written;
}

}  // namespace mfasp
