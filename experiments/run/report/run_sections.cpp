#include "experiments/run/report/run_sections.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/run/report/by_solver.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/measures.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;
using tables::text_of;

Tone tone_of(RunStatus status) {
  if (is_success(status)) return Tone::number;
  const bool is_expected =
      status == RunStatus::timeout || status == RunStatus::refused || status == RunStatus::gave_up;
  return is_expected ? Tone::expected : Tone::bad;
}

Cell time_cell(const ComparedRun& run) {
  const RunResult& row = *run.row;
  if (run.proved) return {text_of(row.seconds), Tone::number};
  if (is_success(row.status) && row.claims_optimal.value_or(false)) return {"void", Tone::expected};
  return {name_of(row.status), tone_of(row.status)};
}

Cell cost_cell(const ComparedRun& run) {
  std::string text = run.row->cost ? run.row->cost->text() : "none";
  if (run.late) return {text + " late", Tone::expected};
  if (run.found_optimum) text += '*';
  if (run.lower_bound && final_gap(run) > 0) text += concat(" (", text_of(run.lower_bound), ')');
  return {text, Tone::number};
}

std::string optimum_text(const ComparedInstance& instance) {
  if (!instance.best) return "";
  return concat(instance.best_is_optimum ? "" : "≤ ", text_of(instance.best));
}

/// The cell of each solver's median run, with those of its best and its worst below.
void add_instance_table(Page& page, const SolverComparison& comparison, const Measure& measure,
                        Cell (*cell_of)(const ComparedRun&)) {
  const auto row_of = [&](const RunGroup& group) {
    const ComparedInstance& instance = *group.runs[0]->instance;
    std::vector<Cell> row{{instance.label},
                          {text_of(instance.row->vertices), Tone::number},
                          {text_of(instance.row->edges), Tone::number},
                          {optimum_text(instance), Tone::number}};
    for (const RunList& repeats : comparison.by_solver(group.runs)) {
      Cell& cell = row.emplace_back(Cell{"", Tone::number});
      if (repeats.empty()) continue;

      const RunSpread spread = spread_of(repeats, measure);
      cell = cell_of(*spread.median);
      const std::string best = cell_of(*spread.best).text;
      const std::string worst = cell_of(*spread.worst).text;
      if (best != worst) cell.note = concat(best, " to ", worst);
    }
    return row;
  };
  add_table_by_solver(page, comparison, {"Instance", "Vertices", "Edges", "Optimum"},
                      grouped(comparison.runs(), by_column(&RunResult::file)), row_of);
}

/// Those that are not to be expected come first.
RunList failures_in(const SolverComparison& comparison) {
  RunList failures;
  for (const ComparedRun* run : comparison.runs()) {
    if (!is_success(run->row->status)) failures.push_back(run);
  }
  std::ranges::stable_sort(failures, {}, [](const ComparedRun* run) {
    return std::pair(tone_of(run->row->status) != Tone::bad, run->solver);
  });
  return failures;
}

}  // namespace

void add_instance_section(Page& page, const SolverComparison& comparison) {
  page.heading("Instances");
  page.paragraph(
      "The seconds until a proof, or else how the run ended. Of repeated runs, a cell has the "
      "median, and below it the best and the worst if they differ.");
  add_instance_table(page, comparison, seconds_to_proof, time_cell);

  page.paragraph(
      "The cost of each answer, and in brackets the lower bound if that is less. A star marks the "
      "optimum.");
  add_instance_table(page, comparison, cost_in_time, cost_cell);
}

void add_failure_section(Page& page, const SolverComparison& comparison) {
  constexpr std::size_t most_for_a_solver = 20;

  const RunList failures = failures_in(comparison);
  std::vector<std::size_t> listed(comparison.solvers().size());
  std::vector<std::vector<Cell>> rows;
  for (const ComparedRun* run : failures) {
    if (listed[run->solver] == most_for_a_solver) continue;
    ++listed[run->solver];
    const RunResult& row = *run->row;
    rows.push_back({{row.solver, Tone::name},
                    {name_of(row.status), tone_of(row.status)},
                    {run->instance->label, Tone::plain, row.file},
                    {text_of(row.repeat), Tone::number},
                    {row.detail},
                    {row.standard_error, Tone::code}});
  }

  page.heading("Failures");
  if (rows.empty()) {
    page.paragraph("None.");
    return;
  }
  page.table({"Solver", "Status", "Instance", "Repeat", "Detail", "Standard error"}, rows);
  if (rows.size() < failures.size()) {
    page.note(concat("At most ", most_for_a_solver,
                     " are listed for each solver. results.csv has all ",
                     with_commas(concat(failures.size())), '.'));
  }
}

}  // namespace mfasp
