#include "experiments/run/report/by_solver.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <functional>
#include <string>
#include <vector>

#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {

void add_table_by_solver(Page& page, const SolverComparison& comparison, const RunKey& key,
                         const RunKey& label, const std::function<Cell(const RunList&)>& cell) {
  std::vector<std::string> header{""};
  header.insert(header.end(), comparison.solvers().begin(), comparison.solvers().end());

  std::vector<std::vector<Cell>> rows;
  for (const RunGroup& group : grouped(comparison.runs(), key)) {
    std::vector<Cell> row(header.size(), Cell{"", Cell::Tone::number});
    row[0] = {label(*group.runs[0])};
    for (const auto& [solver, runs] : grouped(group.runs, &ComparedRun::solver)) {
      row[1 + comparison.position_of(solver)] = cell(runs);
    }
    rows.push_back(row);
  }
  page.table(header, rows);
}

Plot with_solvers(const SolverComparison& comparison, Plot plot, Series::Style style) {
  for (const std::string& solver : comparison.solvers()) plot.of(solver, style);
  return plot;
}

Plot as_profile(const SolverComparison& comparison, Plot factors) {
  constexpr double narrowest = 1.01;
  constexpr double widest_on_linear_axis = 3;
  // The curves run on to this power of the largest factor, so that their last step shows.
  constexpr double overhang = 1.1;

  double widest = narrowest;
  for (Series& series : factors.series) {
    std::ranges::sort(series.points);
    double share = 0;
    for (auto& [factor, height] : series.points) {
      share += 1 / static_cast<double>(comparison.instance_count());
      height = share;
      widest = std::max(widest, factor);
    }
  }

  for (Series& series : factors.series) {
    if (series.points.empty()) continue;
    const double final_share = series.points.back().second;
    series.points.emplace_back(std::pow(widest, overhang), final_share);
    series.points.insert(series.points.begin(), {1, 0});
  }
  factors.log_x = widest > widest_on_linear_axis;
  return factors;
}

std::string panel_plot_name(const std::string& prefix, std::string panel) {
  const auto is_unsafe = [](unsigned char c) { return std::isalnum(c) == 0; };
  std::ranges::replace_if(panel, is_unsafe, '-');
  return prefix + '-' + panel;
}

double size_on_axis(const BigCount& edges) { return std::max(edges.approximate(), 1.0); }

}  // namespace mfasp
