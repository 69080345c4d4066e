#include "experiments/claims/factors/plot.hpp"

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "experiments/claims/checks/attaining.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "generators/recipe.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "reductions/recipe_maps.hpp"

namespace mfasp {
namespace {

/// Exposing one of the paper's cliques gives ratios of billions.
constexpr double most_f_shown = 20;
constexpr int steps_of_a_curve = 40;

/// The bounds are drawn from f = 1 to this.
double right_end(const Plot& plot) {
  double right = 2;
  for (const Series& series : plot.series) {
    for (const auto& [f, cover_ratio] : series.points) {
      if (f <= plot.most_x) right = std::max(right, f);
    }
  }
  return right;
}

/// At least min(f + 2 (f - 1)/x, x - 1) for every x >= 3. It is the first term at x = 3, or else
/// the value at which the two terms meet.
double sharp_mkec_bound(double f) {
  return std::min((5 * f - 2) / 3, (f - 1 + std::sqrt(f * f + 10 * f - 7)) / 2);
}

void add_sharp_bound(Plot& plot, AnyVariant variant, double right) {
  const bool mkec = is_mkec(variant);
  Series& curve =
      plot.of(mkec ? "the sharp bound" : "2f − 1, which is sharp", Series::Style::bound);
  for (int step = 0; step <= steps_of_a_curve; ++step) {
    const double f = std::pow(right, static_cast<double>(step) / steps_of_a_curve);
    curve.points.emplace_back(f, mkec ? sharp_mkec_bound(f) : 2 * f - 1);
  }
}

void add_attaining_instances(Plot& plot, AnyVariant variant, double right) {
  for (AttainingInstance attaining : attaining_instances(variant)) {
    set_variant(attaining.recipe, variant_name(recipe_of(variant)));
    const BothRatios ratios = attained_ratios(attaining, maps_of(attaining.recipe));
    if (ratios.f.approximate() > right) continue;

    Series& marks = plot.of("cases that attain it", Series::Style::record);
    marks.points.emplace_back(ratios.f.approximate(), ratios.cover.approximate());
  }
}

void add_bounds(Plot& plot, AnyVariant variant) {
  const double right = right_end(plot);
  const char* const name = is_sparse(variant) ? "2f, not claimed here" : "2f, the paper's bound";
  plot.of(name, Series::Style::bound).points = {{1, 2}, {right, 2 * right}};
  if (is_sparse(variant) || is_padded(variant)) return;

  add_sharp_bound(plot, variant, right);
  add_attaining_instances(plot, variant, right);
}

const char* where_marks_may_lie(AnyVariant variant) {
  if (is_sparse(variant)) {
    return "With one copy of each member no factor is claimed, so marks may lie above the line.";
  }
  if (is_padded(variant)) {
    return "Padding adds a constant to every cost, which pushes f towards 1. Marks above the line "
           "contradict Theorem 13 as printed.";
  }
  if (is_mkec(variant)) {
    return "None can lie above the sharp bound, which disjoint edges beside a clique attain.";
  }
  return "Only a source that one set covers can lie above the sharp bound, which greedy traps "
         "attain.";
}

}  // namespace

Plot factor_plot(AnyVariant variant) {
  const Recipe kind = recipe_of(variant);
  Plot plot{.name = concat("factors-", problem_name(kind), '-', variant_name(kind)),
            .title = problem_title(variant) + ", " + variant_title(variant),
            .x_label = "f = stabilizer cost / optimum",
            .y_label = "cover size / optimum",
            .log_x = true,
            .log_y = true,
            .most_x = most_f_shown};

  // These come first even if they stay empty, so that an algorithm looks the same in each plot.
  for (const Algorithm algorithm :
       {Algorithm::automatic, Algorithm::heuristic, Algorithm::opt_approx, Algorithm::tutte_ones,
        Algorithm::random}) {
    plot.of(algorithm_title(algorithm));
  }
  return plot;
}

void show_factor_plot(Page& page, Plot plot, AnyVariant variant) {
  if (plot.empty()) return;

  add_bounds(plot, variant);
  page.plot(plot, concat("Each mark is a stabilizer of the reduction from ", problem_title(variant),
                         " (", variant_title(variant),
                         "), against the cover that it maps back to. A mark with an algorithm's "
                         "name comes from one of the larger sources. ",
                         where_marks_may_lie(variant)));
}

}  // namespace mfasp
