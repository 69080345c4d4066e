#include "experiments/claims/gap/report.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/claims/gap/measure.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/report/csv_table.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "generators/recipe.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

/// What the report says of one reduction's instances.
struct GapSection {
  AnyVariant variant;
  const char* x_label;
  const char* y_label;
  const char* about_graphs;
};

constexpr std::array sections{
    GapSection{SetCoverVariant::paper, "elements of the source", "stabilizer cost / optimum",
               "Each graph is the paper's reduction of a random Set Cover instance with a hidden "
               "partition, which is optimal."},
    GapSection{MkecVariant::repaired, "vertices of the source", "stabilizer cost / planted cost",
               "Each graph is the reduction of a random regular graph with a hidden dense "
               "subgraph. That bounds the optimum from above, so the true ratios are at least "
               "these."}};

/// To thousandths, without trailing zeros.
std::string seconds_text(const GapRun& run) {
  return to_decimal(parse_fraction(fixed(run.time_limit, 3)));
}

OutputColumns<GapRun> gap_columns() {
  return {
      {"problem", [](const GapRun& run) { return problem_name(recipe_of(run.variant)); }},
      {"instance", [](const GapRun& run) { return run.instance; }},
      {"size", [](const GapRun& run) { return concat(run.source_size); }},
      {"edges", [](const GapRun& run) { return run.edges; }},
      {"algorithm", [](const GapRun& run) { return name_of(run.algorithm); }},
      {"cost", [](const GapRun& run) { return to_string(run.cost); }},
      {"planted_cost", [](const GapRun& run) { return to_string(run.planted_cost); }},
      {"ratio", [](const GapRun& run) { return to_decimal(run.ratio()); }},
      {"time_limit", seconds_text},
      {"seed", [](const GapRun& run) { return concat(run.seed); }},
      {"version", [](const GapRun&) { return "1"; }},
  };
}

std::vector<GapRun> runs_of(const GapSection& section, std::vector<GapRun> runs) {
  std::erase_if(runs, [&](const GapRun& run) { return run.variant != section.variant; });
  return runs;
}

Fraction best_ratio_on_largest(std::vector<GapRun> runs) {
  const Index largest = std::ranges::max(runs, {}, &GapRun::source_size).source_size;
  std::erase_if(runs, [&](const GapRun& run) { return run.source_size != largest; });
  return std::ranges::min(runs, {}, &GapRun::ratio).ratio();
}

bool searches(Algorithm algorithm) {
  return algorithm == Algorithm::automatic || algorithm == Algorithm::heuristic;
}

void add_point(Plot& plot, const GapRun& run) {
  std::string name = algorithm_title(run.algorithm);
  if (run.algorithm == Algorithm::automatic) name += ", cut off";
  plot.of(name, Series::Style::line)
      .points.emplace_back(run.source_size, run.ratio().approximate());
}

/// The paper's two algorithms lie far above the searches and would flatten them, so the searches
/// have a plot of their own.
void add_plots(const GapSection& section, const std::vector<GapRun>& runs,
               const std::string& seconds, Page& page) {
  Plot of_searches{.name = "theorem-1-" + problem_name(recipe_of(section.variant)),
                   .title = "Reduction from " + problem_title(section.variant),
                   .x_label = section.x_label,
                   .y_label = section.y_label,
                   .log_x = true};
  Plot of_all = of_searches;
  of_all.name += "-all";
  of_all.log_y = true;
  for (const GapRun& run : runs) {
    add_point(of_all, run);
    if (searches(run.algorithm)) add_point(of_searches, run);
  }

  const std::string caption =
      concat("Cost of the stabilizer that each algorithm finds in ", seconds,
             " s on one core, over that of a planted one. ", section.about_graphs);
  page.plot(of_searches, caption);
  page.plot(
      of_all,
      caption + " The algorithms of Theorems 2 and 28 do not search, and need no time limit.");
}

}  // namespace

std::string gap_summary(const std::vector<GapRun>& runs) {
  std::vector<std::string> parts;
  for (const GapSection& section : sections) {
    const std::vector<GapRun> own = runs_of(section, runs);
    if (own.empty()) continue;

    parts.push_back(concat(fixed(best_ratio_on_largest(own).approximate(), 2),
                           " times the planted cost for ", problem_title(section.variant)));
  }
  return "On the largest hidden instances, the best algorithm paid " + join(parts, " and ") + '.';
}

void report_gap(const std::vector<GapRun>& runs, const std::string& folder, Page& page) {
  write_csv_table(folder + "/gap.csv", gap_columns(), runs);

  const std::string seconds = seconds_text(runs.front());
  page.heading("Theorem 1: hard to approximate");
  page.paragraph(concat(gap_summary(runs), " That shows what these four algorithms achieve with ",
                        seconds,
                        " s on one core. No experiment can show the theorem, which is about every "
                        "efficient algorithm and rests on assumptions of complexity theory. An "
                        "attack that knows these families may solve their smallest instances."));
  for (const GapSection& section : sections) {
    add_plots(section, runs_of(section, runs), seconds, page);
  }
}

}  // namespace mfasp
