#include "experiments/run/report/summary_section.hpp"

#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/by_solver.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/scores.hpp"
#include "experiments/run/status.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;

void add_introduction(Page& page, const SolverComparison& comparison) {
  const auto time_limit = [](const ComparedRun& run) { return tables::text_of(run.time_limit); };
  page.paragraph(concat(
      counted(comparison.solvers().size(), "solver"), " on ",
      counted(comparison.instance_count(), "instance"), ", with a limit of ",
      join(distinct(comparison.runs(), time_limit), " or "),
      " s a run. Every answer was verified in exact arithmetic. Lower bounds are as the solvers "
      "state them. Machines: ",
      join(distinct(comparison.runs(), &ComparedRun::machine), "; "), '.'));
}

/// As in "source model as mps".
std::string what_it_reads(const RunList& runs) {
  const std::string models = join(distinct(runs, &ComparedRun::model), ", ");
  const std::string& format = runs[0]->model_format;
  if (models.empty()) return "the graph";
  if (format.empty()) return models + " model";
  return concat(models, " model as ", format);
}

std::vector<Cell> row_of(const RunGroup& solver, const Scores& scores) {
  return {{solver.key, Tone::name},
          {join(distinct(solver.runs, &ComparedRun::solver_version), ", ")},
          {what_it_reads(solver.runs)},
          {concat(scores.proofs, " of ", scores.runs), Tone::number},
          {concat(scores.optima_found, " of ", scores.runs), Tone::number},
          {fixed(scores.par2, 2), Tone::number},
          {fixed(scores.shifted_geometric_mean, 2), Tone::number},
          {fixed(100 * scores.mean_gap, 2) + '%', Tone::number}};
}

void add_scores(Page& page, const SolverComparison& comparison) {
  Plot counts{.name = "counts",
              .title = "Proved and found",
              .x_label = "",
              .y_label = "instances",
              .categories = comparison.solvers()};
  std::vector<std::vector<Cell>> rows;
  for (const RunGroup& solver : grouped(comparison.runs(), &ComparedRun::solver)) {
    const Scores scores = scores_of(solver.runs);
    counts.of("proved").points.emplace_back(rows.size(), scores.proofs);
    counts.of("found the optimum").points.emplace_back(rows.size(), scores.optima_found);
    rows.push_back(row_of(solver, scores));
  }

  page.table({"Solver", "Version", "Reads", "Proved", "Found the optimum", "PAR2 (s)",
              "Shifted geometric mean (s)", "Final gap"},
             rows);
  page.paragraph(
      "A run has proved its answer if it ended in time with a claim of optimality that nothing "
      "refutes. It has found the optimum if its answer has the known or proved least cost, "
      "however the run ended. PAR2 is the mean time, with twice the limit for a run without a "
      "proof. The geometric mean takes the limit for those, and a shift of 1 s. The final gap is "
      "the mean of (cost − lower bound) / cost, with 100% for a run that lacks either.");
  page.plot(counts, "How many optima each solver proved, and how many it found.");
}

void add_statuses(Page& page, const SolverComparison& comparison) {
  const auto status = [](const ComparedRun& run) { return name_of(run.status); };
  const auto count = [](const RunList& runs) { return Cell{concat(runs.size()), Tone::number}; };
  page.paragraph("How the runs ended.");
  add_table_by_solver(page, comparison, status, status, count);
}

}  // namespace

void add_summary_section(Page& page, const SolverComparison& comparison) {
  add_introduction(page, comparison);
  page.heading("Summary");
  add_scores(page, comparison);
  add_statuses(page, comparison);
}

}  // namespace mfasp
