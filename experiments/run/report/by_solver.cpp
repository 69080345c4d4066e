#include "experiments/run/report/by_solver.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/measures.hpp"

namespace mfasp {

void add_table_by_solver(Page& page, const SolverComparison& comparison,
                         std::vector<std::string> header, const std::vector<RunGroup>& groups,
                         const std::function<std::vector<Cell>(const RunGroup&)>& row_of) {
  constexpr std::size_t most_cells = 7000;
  header.insert(header.end(), comparison.solvers().begin(), comparison.solvers().end());
  const std::size_t shown = std::min(groups.size(), most_cells / header.size() + 1);

  std::vector<std::vector<Cell>> rows;
  for (std::size_t at = 0; at < shown; ++at) rows.push_back(row_of(groups[at]));
  page.table(header, rows);
  if (shown < groups.size()) {
    page.note(concat("These are the first ", shown, " of ", counted(groups.size(), "row"),
                     ". by-instance.csv has every instance."));
  }
}

Plot with_solvers(const SolverComparison& comparison, Plot plot, Series::Style style) {
  for (const std::string& solver : comparison.solvers()) plot.series.push_back({solver, style});
  return plot;
}

Medians medians_of(const SharedRuns& shared, const Measure& measure) {
  Medians medians;
  for (const RunsByInstance& solver : shared.by_solver) {
    medians.emplace_back();
    for (const RunList& repeats : solver) {
      medians.back().push_back(measure(*spread_of(repeats, measure).median));
    }
  }
  return medians;
}

Plot profile_of(const SolverComparison& comparison, const Plot& axes, const Medians& factors,
                std::size_t instances) {
  constexpr double widest_on_linear_axis = 3;

  Plot plot = with_solvers(comparison, axes, Series::Style::steps);
  for (std::size_t solver = 0; solver < factors.size(); ++solver) {
    std::map<double, double> counts;
    for (const std::optional<double>& factor : factors[solver]) {
      if (factor) counts[*factor] += 1;
    }

    double so_far = 0;
    for (const auto& [factor, count] : counts) {
      so_far += count;
      plot.series[solver].points.emplace_back(factor, so_far / static_cast<double>(instances));
      if (factor > widest_on_linear_axis) plot.log_x = true;
    }
  }
  return plot;
}

std::string note_on_medians(const SharedRuns& shared) {
  const auto has_repeats = [](const RunsByInstance& solver) {
    return std::ranges::any_of(solver, [](const RunList& repeats) { return repeats.size() > 1; });
  };
  const bool is_repeated = std::ranges::any_of(shared.by_solver, has_repeats);
  return concat("All solvers have run on the same ", counted(shared.instances.size(), "instance"),
                is_repeated ? ", and the median of each one's repeats counts." : ".");
}

}  // namespace mfasp
