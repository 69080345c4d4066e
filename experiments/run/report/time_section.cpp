#include "experiments/run/report/time_section.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/by_solver.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/measures.hpp"
#include "experiments/run/report/size_plots.hpp"

namespace mfasp {
namespace {

Plot cactus_plot(const SolverComparison& comparison, Medians seconds) {
  const Plot axes{.name = "cactus",
                  .title = "Proved",
                  .x_label = "instances proved",
                  .y_label = "seconds",
                  .log_y = true,
                  .whole_x = true};
  Plot plot = with_solvers(comparison, axes, Series::Style::line);
  for (std::size_t solver = 0; solver < seconds.size(); ++solver) {
    std::ranges::sort(seconds[solver]);
    auto& curve = plot.series[solver].points;
    for (const std::optional<double>& time : seconds[solver]) {
      if (time) curve.emplace_back(curve.size() + 1, *time);
    }
  }
  return plot;
}

Plot performance_profile(const SolverComparison& comparison, Medians seconds,
                         std::size_t instances) {
  std::vector<double> fastest(instances, std::numeric_limits<double>::infinity());
  for (const auto& solver : seconds) {
    for (std::size_t at = 0; at < solver.size(); ++at) {
      if (solver[at]) fastest[at] = std::min(fastest[at], *solver[at]);
    }
  }
  for (auto& solver : seconds) {
    for (std::size_t at = 0; at < solver.size(); ++at) {
      if (solver[at]) *solver[at] /= fastest[at];
    }
  }

  const Plot axes{.name = "profile",
                  .title = "Performance profile",
                  .x_label = "time over the fastest solver's",
                  .y_label = "share of instances proved"};
  return profile_of(comparison, axes, seconds, instances);
}

}  // namespace

void add_time_section(Page& page, const SolverComparison& comparison) {
  if (std::ranges::none_of(comparison.runs(), &ComparedRun::proved)) return;
  page.heading("Time to a proof");

  const SharedRuns shared = comparison.shared(comparison.runs());
  const Medians seconds = medians_of(shared, seconds_to_proof);
  const std::string extent = note_on_medians(shared);
  page.plot(cactus_plot(comparison, seconds),
            "Each solver's proofs in order of time. Lower and further right is better. " + extent);
  page.plot(performance_profile(comparison, seconds, shared.instances.size()),
            "The share proved within a factor of the fastest time. Higher is better. " + extent);

  const Plot axes{.name = "time-by-size",
                  .title = "",
                  .x_label = "",
                  .y_label = "seconds",
                  .log_y = true,
                  .margin_label = "no proof"};
  add_size_plots(page, size_plots(comparison, comparison.runs(), axes, seconds_to_proof,
                                  "The seconds for a proof"));
}

}  // namespace mfasp
