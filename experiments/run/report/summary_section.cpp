#include "experiments/run/report/summary_section.hpp"

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/scores.hpp"
#include "experiments/run/report/summary_tables.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;

void add_verdict_on_factors(Page& page, const Ranking& ranking) {
  std::size_t mapped_back = 0;
  std::size_t guaranteed = 0;
  std::size_t violations = 0;
  for (const Scores& scores : ranking.solvers) {
    mapped_back += scores.factors.mapped_back;
    guaranteed += scores.factors.guaranteed;
    violations += scores.factors.violations();
  }

  std::vector<std::string> checks;
  if (mapped_back > 0) checks.push_back(counted(mapped_back, "answer") + " mapped back to a cover");
  if (guaranteed > 0) checks.push_back(counted(guaranteed, "run") + " under Theorem 2 or 28");
  if (checks.empty()) return;
  page.banner(concat("The factors ", violations == 0 ? "hold: " : "fail: ",
                     counted(violations, "violation"), " in ", join(checks, " and "), '.'),
              violations == 0);
}

/// With a column for each status that occurs.
void add_solvers(Page& page, const SolverComparison& comparison, const Ranking& ranking) {
  std::set<RunStatus> statuses;
  std::map<std::string, std::map<RunStatus, std::size_t>> counts;
  for (const RunList* runs : {&comparison.runs(), &comparison.unfinished()}) {
    for (const ComparedRun* run : *runs) {
      statuses.insert(run->row->status);
      ++counts[run->row->solver][run->row->status];
    }
  }

  std::vector<std::string> header{"Solver", "Version", "Reads"};
  for (const RunStatus status : statuses) header.push_back(name_of(status));
  std::vector<std::vector<Cell>> rows;
  for (const Scores& scores : ranking.solvers) {
    rows.push_back({{scores.solver, Tone::name}, {scores.version}, {scores.reads}});
    for (const RunStatus status : statuses) {
      const std::size_t count = counts[scores.solver][status];
      rows.back().push_back({count > 0 ? concat(count) : "", Tone::number});
    }
  }

  page.heading("The solvers, and how their runs ended");
  page.table(header, rows);
  const std::vector<std::string> machines =
      distinct(comparison.runs(), by_column(&RunResult::machine));
  if (!machines.empty()) page.note("Machines: " + join(machines, "; ") + '.');
}

}  // namespace

void add_summary_section(Page& page, const SolverComparison& comparison, const Ranking& ranking,
                         const std::vector<std::string>& warnings) {
  page.paragraph(setting_of(comparison));
  for (const std::string& warning : warnings) page.banner(as_sentence(warning), false);
  add_verdict_on_factors(page, ranking);

  for (const SummaryTable& table : summary_tables(ranking)) {
    page.heading(table.title);
    page.table(table.header, table.rows);
    for (const std::string& note : table.notes) page.note(note);
  }
  add_solvers(page, comparison, ranking);
}

}  // namespace mfasp
