#include "experiments/claims/gap/report.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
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

std::string number(Index count) { return with_commas(concat(count)); }

std::string about_covers(const GapRun& any) {
  return concat(
      "Each graph is the paper's reduction of a random Set Cover instance in which every set has d "
      "elements. A hidden partition is optimal. Held fixed are the ",
      number(any.source_size), " elements and the ", number(any.members),
      " sets. So as d rises, each element lies in more sets and the partition has fewer. The curve "
      "is ln d, about the factor that the greedy algorithm guarantees for such sets. It is not "
      "measured.");
}

std::string about_subgraphs(const GapRun& any) {
  return concat(
      "Each graph is our repaired reduction of a random regular graph with a hidden dense "
      "subgraph. The planted cost bounds the optimum from above, so the true ratios are at least "
      "these. Below 1, a search has beaten the planted subgraph. Held fixed are the ",
      number(any.source_size), " vertices, their degree ", any.d, " and the ",
      number(any.planted_size),
      " planted vertices. The number k of edges to span rises with the degree among those.");
}

/// What the report says of one reduction's instances.
struct GapSection {
  AnyVariant variant;
  /// The parameter that changes, as a spec names it.
  const char* parameter;
  const char* x_label;
  const char* y_label;
  std::string (*about)(const GapRun& any);
};

constexpr std::array sections{
    GapSection{SetCoverVariant::paper, "d", "d, the size of the sets", "stabilizer cost / optimum",
               about_covers},
    GapSection{MkecVariant::repaired, "inner", "inner, the degree among the planted vertices",
               "stabilizer cost / planted cost", about_subgraphs}};

Index changing_parameter(const GapRun& run) { return run.inner.value_or(run.d); }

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
      {"d", [](const GapRun& run) { return concat(run.d); }},
      {"inner", [](const GapRun& run) { return run.inner ? concat(*run.inner) : ""; }},
  };
}

std::vector<GapRun> runs_of(const GapSection& section, std::vector<GapRun> runs) {
  std::erase_if(runs, [&](const GapRun& run) { return run.variant != section.variant; });
  return runs;
}

/// The best run on the instance where that is worst.
GapRun widest_gap(const std::vector<GapRun>& runs) {
  std::map<Index, GapRun> best;
  for (const GapRun& run : runs) {
    GapRun& kept = best.try_emplace(changing_parameter(run), run).first->second;
    if (run.ratio() < kept.ratio()) kept = run;
  }
  return std::ranges::max_element(best, {}, [](const auto& one) { return one.second.ratio(); })
      ->second;
}

bool searches(Algorithm algorithm) {
  return algorithm == Algorithm::automatic || algorithm == Algorithm::heuristic;
}

std::string title_of(Algorithm algorithm) {
  return algorithm_title(algorithm) + (algorithm == Algorithm::automatic ? ", cut off" : "");
}

void add_logarithm(Plot& plot, double least, double most) {
  constexpr int steps = 40;
  Series& curve = plot.of("ln d", Series::Style::bound);
  for (int step = 0; step <= steps; ++step) {
    const double d = least + (most - least) * step / steps;
    curve.points.emplace_back(d, std::log(d));
  }
}

/// The paper's two algorithms lie far above the searches and would flatten them. The table has all.
void add_plot(const GapSection& section, const std::vector<GapRun>& runs, Page& page) {
  Plot plot{.name = "theorem-1-" + problem_name(recipe_of(section.variant)),
            .title = "Reduction from " + problem_title(section.variant),
            .x_label = section.x_label,
            .y_label = section.y_label,
            .whole_x = true};
  for (const GapRun& run : runs) {
    if (!searches(run.algorithm)) continue;
    plot.of(title_of(run.algorithm), Series::Style::line)
        .points.emplace_back(changing_parameter(run), run.ratio().approximate());
  }
  if (!is_mkec(section.variant)) add_logarithm(plot, runs.front().d, runs.back().d);

  page.plot(plot, concat("Cost of the stabilizer that each search finds in one run of ",
                         seconds_text(runs.front()), " s on one core, over that of a planted one. ",
                         section.about(runs.front())));
}

void add_table(const std::vector<GapRun>& runs, Page& page) {
  std::vector<std::string> header{"Source"};
  std::vector<std::vector<Cell>> rows;
  for (const GapRun& run : runs) {
    const std::string title = title_of(run.algorithm);
    if (std::ranges::count(header, title) == 0) header.push_back(title);
    if (run.algorithm == runs.front().algorithm) rows.push_back({{run.instance, Cell::Tone::code}});
    rows.back().push_back({fixed(run.ratio().approximate(), 2), Cell::Tone::number});
  }

  // An interrupt may have cut some rows short.
  for (std::vector<Cell>& row : rows) row.resize(header.size());
  page.table(header, rows);
}

}  // namespace

std::string gap_summary(const std::vector<GapRun>& runs) {
  std::vector<std::string> parts;
  for (const GapSection& section : sections) {
    const std::vector<GapRun> own = runs_of(section, runs);
    if (own.empty()) continue;

    const GapRun widest = widest_gap(own);
    parts.push_back(concat(fixed(widest.ratio().approximate(), 2), " times the planted cost for ",
                           problem_title(section.variant), " (", section.parameter, " = ",
                           changing_parameter(widest), ')'));
  }
  return "On the hardest hidden instances, the best algorithm paid " + join(parts, " and ") + '.';
}

void report_gap(const std::vector<GapRun>& runs, const std::string& folder, Page& page) {
  write_csv_table(folder + "/gap.csv", gap_columns(), runs);

  const std::string seconds = seconds_text(runs.front());
  page.heading("Theorem 1: hard to approximate");
  page.paragraph(concat(gap_summary(runs), " That shows what these four algorithms achieve with ",
                        seconds,
                        " s on one core. No experiment can show the theorem, which is about every "
                        "efficient algorithm and rests on assumptions of complexity theory. An "
                        "attack that knows these families may do better."));
  page.paragraph(
      "The table has each algorithm's cost over the planted cost. The algorithms of Theorems 2 and "
      "28 do not search. The plots show the two that do.");
  add_table(runs, page);
  for (const GapSection& section : sections) {
    const std::vector<GapRun> own = runs_of(section, runs);
    if (!own.empty()) add_plot(section, own, page);
  }
}

}  // namespace mfasp
