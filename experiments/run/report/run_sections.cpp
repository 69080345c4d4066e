#include "experiments/run/report/run_sections.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/run/report/by_solver.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/scores.hpp"
#include "experiments/run/status.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;

Tone tone_of(RunStatus status) {
  if (is_success(status)) return Tone::plain;
  if (status == RunStatus::timeout || status == RunStatus::refused) return Tone::expected;
  return Tone::bad;
}

Cell status_cell(const ComparedRun& run) { return {name_of(run.status), tone_of(run.status)}; }

// These two get the runs of one solver on one instance.

Cell time_cell(const RunList& runs) {
  const ComparedRun& run = *runs[0];
  if (!proved(run)) return status_cell(run);
  return {tables::text_of(run.seconds), Tone::number};
}

Cell cost_cell(const RunList& runs) {
  const ComparedRun& run = *runs[0];
  std::string text = run.cost ? run.cost->text() : "none";
  if (run.found_optimum) text += '*';
  if (run.lower_bound && final_gap(run) > 0) text += concat(" (", run.lower_bound->text(), ')');
  return {text, Tone::number};
}

/// Those that are not to be expected come first.
RunList failures_in(const SolverComparison& comparison) {
  RunList failures;
  for (const ComparedRun* run : comparison.runs()) {
    if (!is_success(run->status)) failures.push_back(run);
  }
  std::ranges::stable_sort(failures, {}, [](const ComparedRun* run) {
    return std::pair(tone_of(run->status) != Tone::bad, run->solver);
  });
  return failures;
}

}  // namespace

void add_instance_section(Page& page, const SolverComparison& comparison) {
  page.heading("Instances");
  page.paragraph("The seconds until a proof, or else how the run ended.");
  add_table_by_solver(page, comparison, &ComparedRun::file, &ComparedRun::label, time_cell);

  page.paragraph(
      "The cost of each answer, and in brackets the lower bound if that is less. A star marks the "
      "optimum.");
  add_table_by_solver(page, comparison, &ComparedRun::file, &ComparedRun::label, cost_cell);
}

void add_failure_section(Page& page, const SolverComparison& comparison) {
  std::vector<std::vector<Cell>> rows;
  for (const ComparedRun* run : failures_in(comparison)) {
    rows.push_back({{run->solver, Tone::name},
                    status_cell(*run),
                    {run->label},
                    {run->file},
                    {run->detail},
                    {run->standard_error, Tone::code}});
  }

  page.heading("Failures");
  if (rows.empty()) {
    page.paragraph("None.");
  } else {
    page.table({"Solver", "Status", "Instance", "File", "Detail", "Standard error"}, rows);
  }
}

}  // namespace mfasp
