#include "experiments/run/report/time_section.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/by_solver.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/scores.hpp"

namespace mfasp {
namespace {

using Style = Series::Style;

/// The runs with a proof, the fastest first.
RunList proofs_by_time(const SolverComparison& comparison) {
  RunList proofs;
  for (const ComparedRun* run : comparison.runs()) {
    if (proved(*run)) proofs.push_back(run);
  }
  std::ranges::sort(proofs, {}, [](const ComparedRun* run) { return charged_seconds(*run); });
  return proofs;
}

Plot cactus_plot(const SolverComparison& comparison, const RunList& proofs) {
  const Plot axes{.name = "cactus",
                  .title = "Proved",
                  .x_label = "instances proved",
                  .y_label = "seconds",
                  .log_y = true};
  Plot plot = with_solvers(comparison, axes, Style::line);
  for (const ComparedRun* run : proofs) {
    auto& curve = plot.of(run->solver).points;
    curve.emplace_back(curve.size() + 1, charged_seconds(*run));
  }
  return plot;
}

Plot performance_profile(const SolverComparison& comparison, const RunList& proofs) {
  const Plot axes{.name = "profile",
                  .title = "Performance profile",
                  .x_label = "time over the fastest solver's",
                  .y_label = "share of instances proved"};
  Plot factors = with_solvers(comparison, axes, Style::steps);
  std::map<std::string, double> fastest;
  for (const ComparedRun* run : proofs) {
    const double seconds = charged_seconds(*run);
    fastest.try_emplace(run->file, seconds);
    factors.of(run->solver).points.emplace_back(seconds / fastest.at(run->file), 0);
  }
  return as_profile(comparison, factors);
}

Plot time_by_size(const SolverComparison& comparison, const RunGroup& panel) {
  // The factor between the rows of two solvers above the limit.
  constexpr double row_spacing = 1.3;
  // The line at the limit reaches this factor to both sides of a run.
  constexpr double limit_reach = 1.2;

  const Plot axes{.name = panel_plot_name("time-by-size", panel.key),
                  .title = panel.key,
                  .x_label = "edges",
                  .y_label = "seconds",
                  .log_x = true,
                  .log_y = true};
  Plot plot = with_solvers(comparison, axes);
  std::vector<std::pair<double, double>> limit;
  for (const ComparedRun* run : panel.runs) {
    if (!run->edges) continue;
    const double edges = size_on_axis(*run->edges);
    double height = charged_seconds(*run);
    if (!proved(*run)) {
      limit.emplace_back(edges / limit_reach, height);
      limit.emplace_back(edges * limit_reach, height);
      height *= std::pow(row_spacing, 1 + comparison.position_of(run->solver));
    }
    plot.of(run->solver).points.emplace_back(edges, height);
  }

  std::ranges::sort(limit);
  if (!limit.empty()) plot.of("no proof above here", Style::bound).points = limit;
  return plot;
}

}  // namespace

void add_time_section(Page& page, const SolverComparison& comparison) {
  page.heading("Time to a proof");
  const RunList proofs = proofs_by_time(comparison);
  page.plot(cactus_plot(comparison, proofs),
            "Each solver's proofs in order of time. Lower and further right is better.");
  page.plot(performance_profile(comparison, proofs),
            "The share proved within a factor of the fastest time. Higher is better.");

  for (const RunGroup& panel : grouped(comparison.runs(), &ComparedRun::panel)) {
    page.plot(
        time_by_size(comparison, panel),
        "Seconds for a proof, by the number of edges. Runs without one are drawn above the "
        "limit, in a row for each solver. Their height, here and in the CSV file, is no time.");
  }
}

}  // namespace mfasp
