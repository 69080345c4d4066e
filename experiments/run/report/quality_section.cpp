#include "experiments/run/report/quality_section.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/by_solver.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {
namespace {

using Style = Series::Style;
using Tone = Cell::Tone;

constexpr const char* ratio_label = "cost / best known cost";
constexpr const char* marks_caption = "One mark for each valid answer.";

/// What a plot shows of a run.
struct Mark {
  std::string solver;
  double edges = 0;
  double over_best = 0;
};

std::vector<Mark> marks_of(const RunList& runs) {
  std::vector<Mark> marks;
  for (const ComparedRun* run : runs) {
    if (!run->over_best || !run->edges) continue;
    marks.push_back({run->solver, size_on_axis(*run->edges), *run->over_best});
  }
  return marks;
}

Plot cost_profile(const SolverComparison& comparison, const std::vector<RunGroup>& panels) {
  const Plot axes{.name = "found",
                  .title = "Cost profile",
                  .x_label = ratio_label,
                  .y_label = "share of instances"};
  Plot factors = with_solvers(comparison, axes, Style::steps);
  for (const RunGroup& panel : panels) {
    for (const Mark& mark : marks_of(panel.runs)) {
      factors.of(mark.solver).points.emplace_back(mark.over_best, 0);
    }
  }
  return as_profile(comparison, factors);
}

Plot ratios_by_family(const SolverComparison& comparison, const std::vector<RunGroup>& panels) {
  // The solvers stand side by side, in this share of a family's width.
  constexpr double spread = 0.6;
  const auto solvers = static_cast<double>(comparison.solvers().size());

  const Plot axes{
      .name = "ratios", .title = "Cost by family", .x_label = "", .y_label = ratio_label};
  Plot plot = with_solvers(comparison, axes);
  for (const RunGroup& panel : panels) {
    const auto centre = static_cast<double>(plot.categories.size());
    for (const Mark& mark : marks_of(panel.runs)) {
      const auto position = static_cast<double>(comparison.position_of(mark.solver));
      const double beside = (position + 0.5) / solvers - 0.5;
      plot.of(mark.solver).points.emplace_back(centre + spread * beside, mark.over_best);
    }
    plot.categories.push_back(panel.key);
  }
  return plot;
}

/// Nothing if the panel has one size, or if all its answers are as good as the best.
std::optional<Plot> ratios_by_size(const SolverComparison& comparison, const RunGroup& panel) {
  constexpr double least_visible_ratio = 1.001;
  constexpr double most_on_linear_axis = 10;

  const Plot axes{.name = panel_plot_name("ratio-by-size", panel.key),
                  .title = panel.key,
                  .x_label = "edges",
                  .y_label = ratio_label,
                  .log_x = true};
  Plot plot = with_solvers(comparison, axes);
  double worst = 1;
  for (const Mark& mark : marks_of(panel.runs)) {
    plot.of(mark.solver).points.emplace_back(mark.edges, mark.over_best);
    worst = std::max(worst, mark.over_best);
  }
  plot.log_y = worst > most_on_linear_axis;

  const auto edges = [](const ComparedRun& run) { return tables::text_of(run.edges); };
  if (worst <= least_visible_ratio || distinct(panel.runs, edges).size() <= 1) return std::nullopt;
  return plot;
}

Cell mean_and_worst_ratio(const RunList& runs) {
  double sum = 0;
  double worst = 0;
  std::size_t with_ratio = 0;
  for (const ComparedRun* run : runs) {
    if (!run->over_best) continue;
    sum += *run->over_best;
    worst = std::max(worst, *run->over_best);
    ++with_ratio;
  }
  if (with_ratio == 0) return {"no answer", Tone::expected};

  const double mean = sum / static_cast<double>(with_ratio);
  const std::string text = concat(fixed(mean, 3), " (", fixed(worst, 3), ')');
  if (with_ratio == runs.size()) return {text, Tone::number};
  return {concat(text, ", without ", runs.size() - with_ratio, " of ", runs.size()),
          Tone::expected};
}

/// Of the runs for which the reduction's bound applies, or of the others.
Plot cover_ratios(const SolverComparison& comparison, bool promised) {
  constexpr double shortest_bound = 1.1;

  const Plot axes{.name = promised ? "cover-ratios" : "cover-ratios-unpromised",
                  .title = promised ? "Covers with a guarantee" : "Covers without a guarantee",
                  .x_label = "f = stabilizer cost / optimum",
                  .y_label = "cover size / optimum"};
  Plot plot = with_solvers(comparison, axes);
  double highest = shortest_bound;
  for (const ComparedRun* run : comparison.runs()) {
    if (!run->ratio || !run->cover_ratio) continue;
    if (run->bound_applies.value_or(false) != promised) continue;
    const double f = run->ratio->approximate();
    plot.of(run->solver).points.emplace_back(f, run->cover_ratio->approximate());
    highest = std::max(highest, f);
  }

  if (promised && !plot.empty()) {
    plot.of("2f", Style::bound).points = {{1, 2}, {highest, 2 * highest}};
  }
  return plot;
}

}  // namespace

void add_quality_section(Page& page, const SolverComparison& comparison) {
  page.heading("Quality of the answers");
  const std::vector<RunGroup> panels = grouped(comparison.runs(), &ComparedRun::panel);
  page.plot(cost_profile(comparison, panels),
            "The share answered within a factor of the best known cost. Higher is better.");
  page.plot(ratios_by_family(comparison, panels), marks_caption);
  for (const RunGroup& panel : panels) {
    const std::optional<Plot> plot = ratios_by_size(comparison, panel);
    if (plot) page.plot(*plot, marks_caption);
  }

  page.paragraph(
      "Cost over the best known cost: the mean, and in brackets the worst. Where runs have "
      "no ratio, the mean is over fewer instances, and cannot be compared with the others.");
  add_table_by_solver(page, comparison, &ComparedRun::family_label, &ComparedRun::family_label,
                      mean_and_worst_ratio);

  page.plot(cover_ratios(comparison, true),
            "Answers mapped back to their source, where the reduction promises at most 2f.");
  page.plot(
      cover_ratios(comparison, false),
      "Answers mapped back to their source, where the reduction does not promise at most 2f.");
}

}  // namespace mfasp
