#include "experiments/corpus/pack/solver_times.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/merge.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "experiments/tables/values.hpp"
#include "io/text/markdown.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr const char* introduction = R"(
## Solvers' times

A number is the seconds of wall-clock time in which a solver claimed the optimum, with a solution
that was then verified. Where a run was repeated, the cell has each outcome.

)";

std::string outcome_of(const ComparedRun& run) {
  if (run.proved) return tables::text_of(run.row->seconds);
  const bool ran_well = is_success(run.row->status) || run.row->status == RunStatus::timeout;
  return ran_well ? "unproved" : name_of(run.row->status);
}

/// What a solver's times were measured with.
std::string setting_of(const RunResult& row) {
  std::string text = row.model.empty() ? "on the graph itself" : "on the " + row.model + " model";
  if (!row.model_format.empty()) text += " as " + row.model_format;
  if (!row.solver_version.empty()) text += "; version " + row.solver_version;
  if (row.time_limit) text += concat("; limit ", tables::text_of(row.time_limit), " s");
  if (!row.machine.empty()) text += "; machine " + row.machine;
  return concat("- Solver ", markdown_escaped(row.solver + ": " + text), ".\n");
}

std::string table_line(const std::vector<std::string>& cells) {
  return concat("| ", join(cells, " | "), " |\n");
}

/// The rows that are about this corpus.
std::vector<RunResult> rows_of(const std::vector<std::string>& results, const std::string& encoding,
                               const std::vector<CorpusInstance>& manifest) {
  std::set<std::string> files;
  for (const CorpusInstance& instance : manifest) files.insert(instance.file);
  const auto is_foreign = [&](const RunResult& row) { return !files.contains(row.file); };

  std::vector<std::string> paths;
  for (const std::filesystem::path given : results) {
    paths.push_back(std::filesystem::is_directory(given) ? given / results_table_name : given);
    if (std::ranges::all_of(read_results_table(paths.back(), encoding), is_foreign)) {
      throw InputError("none of these runs is on an instance of this corpus").at(paths.back());
    }
  }

  std::vector<RunResult> rows = merge_results(paths, encoding, true).results;
  std::erase_if(rows, is_foreign);
  return rows;
}

}  // namespace

std::string solver_times(const std::vector<std::string>& results, const std::string& encoding,
                         const std::vector<CorpusInstance>& manifest,
                         const std::vector<std::string>& names) {
  if (results.empty()) return {};
  const std::vector<RunResult> rows = rows_of(results, encoding, manifest);
  const SolverComparison comparison(rows);

  // By the instance's file, and then by solver.
  std::map<std::string, std::map<std::size_t, std::vector<std::string>>> outcomes;
  std::set<std::string> settings;
  for (const ComparedRun* run : comparison.runs()) {
    outcomes[run->row->file][run->solver].push_back(outcome_of(*run));
    settings.insert(setting_of(*run->row));
  }

  std::vector<std::string> headings{"Instance"};
  for (const std::string& solver : comparison.solvers()) {
    headings.push_back(markdown_escaped(solver));
  }
  std::string text = concat(introduction, table_line(headings),
                            table_line(std::vector<std::string>(headings.size(), "---")));
  for (std::size_t at = 0; at < manifest.size(); ++at) {
    std::vector<std::string> cells{concat('`', names[at], '`')};
    for (std::size_t solver = 0; solver < comparison.solvers().size(); ++solver) {
      const std::vector<std::string>& own = outcomes[manifest[at].file][solver];
      cells.push_back(own.empty() ? "not run" : join(own, ", "));
    }
    text += table_line(cells);
  }
  return concat(text, '\n', join({settings.begin(), settings.end()}, ""));
}

}  // namespace mfasp
