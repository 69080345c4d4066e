#include "experiments/run/report/quality_section.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/by_solver.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/measures.hpp"
#include "experiments/run/report/size_plots.hpp"
#include "experiments/run/result.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;

constexpr const char* ratio_label = "cost / best known cost";

double highest_y(const Plot& plot) {
  double highest = 0;
  for (const Series& series : plot.series) {
    for (const auto& [x, y] : series.points) highest = std::max(highest, y);
  }
  return highest;
}

void choose_ratio_scale(Plot& plot) {
  constexpr double most_on_linear_axis = 10;
  plot.log_y = highest_y(plot) > most_on_linear_axis;
}

/// The runs on instances that have ratios.
struct RatedRuns {
  RunList runs;
  /// A sentence for a caption if there are others, or nothing.
  std::string note;
};

RatedRuns rated_runs(const SolverComparison& comparison) {
  RunList runs = comparison.runs();
  const auto others =
      std::erase_if(runs, [](const ComparedRun* run) { return !run->instance->has_ratios; });
  return {runs, others > 0 ? " Instances on which an answer missed a cost of 0 are left out." : ""};
}

void add_cost_profile(Page& page, const SolverComparison& comparison, const RatedRuns& rated) {
  const SharedRuns shared = comparison.shared(rated.runs);

  const Plot axes{.name = "found",
                  .title = "Cost profile",
                  .x_label = ratio_label,
                  .y_label = "share of instances"};
  page.plot(
      profile_of(comparison, axes, medians_of(shared, ratio_to_best), shared.instances.size()),
      "The share answered in time within a factor of the best known cost. Higher is better. " +
          note_on_medians(shared) + rated.note);
}

void add_ratios_by_family(Page& page, const SolverComparison& comparison, const RatedRuns& rated) {
  std::vector<RunGroup> panels = grouped(rated.runs, by_instance(&ComparedInstance::panel));
  std::string caption = "One mark for each valid answer that came in time." + rated.note;
  if (panels.size() > most_plotted_families) {
    caption +=
        concat(" These are the first ", most_plotted_families, " of ", panels.size(), " families.");
    panels.resize(most_plotted_families);
  }

  const Plot axes{
      .name = "ratios", .title = "Cost by family", .x_label = "", .y_label = ratio_label};
  Plot plot = with_solvers(comparison, axes);
  for (const RunGroup& panel : panels) {
    for (const ComparedRun* run : panel.runs) {
      if (!run->over_best) continue;
      plot.series[run->solver].points.emplace_back(plot.categories.size(), *run->over_best);
    }
    plot.categories.push_back(panel.key);
  }
  choose_ratio_scale(plot);
  page.plot(plot, caption);
}

/// It has one size, or all its answers are as good as the best.
bool shows_no_trend(const SizePlot& sized) {
  constexpr double least_visible_ratio = 1.001;
  std::set<double> sizes;
  for (const Series& series : sized.plot.series) {
    for (const auto& [x, y] : series.points) sizes.insert(x);
  }
  return sizes.size() <= 1 || highest_y(sized.plot) <= least_visible_ratio;
}

void add_ratios_by_size(Page& page, const SolverComparison& comparison, const RatedRuns& rated) {
  const Plot axes{.name = "ratio-by-size",
                  .title = "",
                  .x_label = "",
                  .y_label = ratio_label,
                  .margin_label = "no answer"};
  std::vector<SizePlot> plots =
      size_plots(comparison, rated.runs, axes, ratio_to_best, "The cost over the best known cost");
  std::erase_if(plots, shows_no_trend);
  for (SizePlot& sized : plots) {
    choose_ratio_scale(sized.plot);
    sized.caption += rated.note;
  }
  add_size_plots(page, plots);
}

/// `instances` is the number that a mean must be over.
Cell mean_and_worst_ratio(const RunsByInstance& runs, std::size_t instances) {
  if (runs.empty()) return {"", Tone::number};
  const Aggregate mean = mean_over(runs, ratio_to_best);
  if (!mean.value) return {"no ratio", Tone::expected};
  if (mean.instances < instances) {
    return {concat("only ", mean.instances, " of ", instances), Tone::expected};
  }

  const double worst = worst_over(runs, ratio_to_best).value.value();
  return {concat(fixed(*mean.value, 3), " (", fixed(worst, 3), ')'), Tone::number,
          counted(mean.runs, "run")};
}

void add_family_table(Page& page, const SolverComparison& comparison) {
  const auto row_of = [&](const RunGroup& family) {
    const SharedRuns shared = comparison.shared(family.runs);
    const std::size_t instances = instances_with(shared, ratio_to_best);
    std::vector<Cell> row{{family.key}, {concat(instances), Tone::number}};
    for (const RunsByInstance& runs : shared.by_solver) {
      row.push_back(mean_and_worst_ratio(runs, instances));
    }
    return row;
  };
  page.paragraph(
      "Cost over the best known cost: the mean, and in brackets the worst. All means in a row are "
      "over the same instances, so a solver that answered only some of these has none.");
  add_table_by_solver(page, comparison, {"Family", "Instances"},
                      grouped(comparison.runs(), by_instance(&ComparedInstance::family_label)),
                      row_of);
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
    const RunResult& row = *run->row;
    if (!row.ratio || !row.cover_ratio || row.bound_applies.value_or(false) != promised) continue;
    const double f = row.ratio->approximate();
    plot.series[run->solver].points.emplace_back(f, row.cover_ratio->approximate());
    highest = std::max(highest, f);
  }

  if (promised) {
    plot.series.push_back(
        {.name = "2f", .style = Series::Style::bound, .points = {{1, 2}, {highest, 2 * highest}}});
  }
  return plot;
}

}  // namespace

void add_quality_section(Page& page, const SolverComparison& comparison) {
  page.heading("Quality of the answers");
  const RatedRuns rated = rated_runs(comparison);
  add_cost_profile(page, comparison, rated);
  add_ratios_by_family(page, comparison, rated);
  add_ratios_by_size(page, comparison, rated);
  add_family_table(page, comparison);

  page.plot(cover_ratios(comparison, true),
            "Answers mapped back to their source, where the reduction promises at most 2f.");
  page.plot(
      cover_ratios(comparison, false),
      "Answers mapped back to their source, where the reduction does not promise at most 2f.");
}

}  // namespace mfasp
