#include "experiments/run/report/report.hpp"

#include <algorithm>
#include <filesystem>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/run/processor_share.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/instance_csv.hpp"
#include "experiments/run/report/merge.hpp"
#include "experiments/run/report/quality_section.hpp"
#include "experiments/run/report/run_sections.hpp"
#include "experiments/run/report/scores.hpp"
#include "experiments/run/report/summary_files.hpp"
#include "experiments/run/report/summary_section.hpp"
#include "experiments/run/report/summary_tables.hpp"
#include "experiments/run/report/time_section.hpp"
#include "experiments/run/result.hpp"
#include "io/bytes/output.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

constexpr const char* summary_name = "summary.csv";

std::string folder_of(const fs::path& table) {
  return table.has_parent_path() ? table.parent_path() : ".";
}

/// It is results.csv, unless that holds runs which may be nowhere else. There is none if the report
/// is on one table, and beside it.
std::optional<std::string> merged_table_in(const fs::path& folder,
                                           const std::vector<std::string>& inputs) {
  std::error_code absent;
  if (inputs.size() == 1 && fs::equivalent(folder, folder_of(inputs[0]), absent)) {
    return std::nullopt;
  }

  const auto is_input = [&](const fs::path& path) {
    return std::ranges::any_of(
        inputs, [&](const std::string& input) { return fs::equivalent(input, path, absent); });
  };
  fs::path table = folder / results_table_name;
  const bool is_from_a_report = fs::exists(folder / summary_name) && !fs::exists(folder / "tasks");
  bool is_precious = is_input(table) || (fs::exists(table) && !is_from_a_report);
  while (is_precious) {
    table.replace_filename("merged-" + table.filename().string());
    is_precious = is_input(table);
  }
  return table;
}

/// A plot that this report leaves out must not linger from an earlier one.
void remove_earlier_plots(const fs::path& folder) {
  std::error_code absent;
  const std::vector<fs::path> files(fs::directory_iterator(folder / "plots", absent), {});
  for (const fs::path& file : files) {
    const std::string name = file.stem();
    const bool is_ours = name.starts_with("time-by-size-") || name.starts_with("ratio-by-size-") ||
                         among(name, {"cactus", "profile", "found", "ratios", "counts",
                                      "cover-ratios", "cover-ratios-unpromised"});
    if (is_ours && among(file.extension().string(), {".csv", ".gp", ".pdf", ".svg", ".txt"})) {
      fs::remove(file, absent);
    }
  }
}

/// Returns their paths.
std::vector<std::string> write_tables(const std::string& folder, const SolverComparison& comparison,
                                      const Ranking& ranking,
                                      const std::vector<std::string>& warnings) {
  const std::string summary = concat(folder, '/', summary_name);
  write_summary_csv(summary, ranking);

  const std::string latex = folder + "/summary.tex";
  std::vector<std::string> opening{setting_of(comparison)};
  for (const std::string& warning : warnings) opening.push_back(as_sentence(warning));
  write_summary_tex(latex, ranking, opening);

  const std::string by_instance = folder + "/by-instance.csv";
  write_instance_csv(by_instance, comparison);
  return {summary, latex, by_instance};
}

/// Returns the page's own warnings, such as that gnuplot is missing.
std::vector<std::string> write_page(const std::string& folder, const SolverComparison& comparison,
                                    const Ranking& ranking,
                                    const std::vector<std::string>& warnings) {
  remove_earlier_plots(folder);
  Page page(folder, "mfasp: solvers on a corpus");
  add_summary_section(page, comparison, ranking, warnings);
  add_time_section(page, comparison);
  add_quality_section(page, comparison);
  add_instance_section(page, comparison);
  add_failure_section(page, comparison);
  return page.save();
}

}  // namespace

WrittenReport write_results_report(const ReportRequest& request) {
  std::vector<std::string> paths;
  for (const fs::path given : request.results) {
    paths.push_back(fs::is_directory(given) ? given / results_table_name : given);
  }
  const MergedResults merged = merge_results(paths, request.encoding, request.mixed_limits);
  const SolverComparison comparison(merged.results);
  const Ranking ranking = ranking_of(comparison);

  std::vector<std::string> warnings = summary_warnings(comparison, ranking);
  warnings.insert(warnings.end(), merged.notices.begin(), merged.notices.end());
  if (const auto warning = processor_warning(merged.results)) warnings.push_back(*warning);

  const std::string folder = request.folder.value_or(folder_of(paths.at(0)));
  make_directory(folder);
  const std::optional<std::string> merged_table = merged_table_in(folder, paths);
  WrittenReport written{.path = folder + "/report.html",
                        .tables = write_tables(folder, comparison, ranking, warnings),
                        .solvers = summary_json(ranking),
                        .complete = ranking.complete,
                        .notices = warnings};
  if (merged_table) {
    write_results_table(*merged_table, merged.results);
    written.tables.push_back(*merged_table);
  }
  for (const std::string& warning : write_page(folder, comparison, ranking, warnings)) {
    written.notices.push_back(warning);
  }
  return written;
}

}  // namespace mfasp
