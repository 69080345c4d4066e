#include "solver/search/cutting/cut_choice.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/search/cutting/gomory.hpp"
#include "solver/search/cutting/node_relaxation.hpp"
#include "solver/search/cutting/seating_cuts.hpp"
#include "solver/search/cutting/simplex.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

struct Cut {
  Milp::Row row;
  /// The length of its vector of factors.
  double norm = 0;
  /// How far the point lies on its wrong side.
  double depth = 0;
};

/// The sum of the row's factors times `values`.
double sum_at(const Milp::Row& row, std::span<const double> values) {
  double sum = 0;
  for (const auto [column, factor] : row.terms) sum += static_cast<double>(factor) * values[column];
  return sum;
}

Cut measured(Milp::Row row, std::span<const double> point) {
  double squares = 0;
  for (const Milp::Term& term : row.terms) squares += std::pow(static_cast<double>(term.factor), 2);
  const double norm = std::sqrt(std::max(squares, 1.0));
  const double depth = (static_cast<double>(row.bound) - sum_at(row, point)) / norm;
  return {std::move(row), norm, depth};
}

/// From the tableau's rows of the most fractional columns, and of variables before all others.
std::vector<Cut> gomory_cuts(NodeRelaxation& relaxation, std::span<const double> point,
                             Index variable_count) {
  std::vector<Index> columns = indices(point.size());
  std::erase_if(columns, [&](Index at) { return fraction_of(point[at]) < tuning::nearly_whole; });
  std::ranges::sort(columns, std::greater<>(), [&](Index at) {
    return std::pair(at < variable_count, fraction_of(point[at]));
  });
  if (columns.size() > tuning::most_tried_cuts) columns.resize(tuning::most_tried_cuts);

  std::vector<Cut> cuts;
  relaxation.simplex().tableau_rows(columns, [&](std::span<const double> multipliers) {
    auto row = gomory_cut(relaxation.model(), relaxation.ranges(), point, multipliers);
    if (!row || row->terms.size() > tuning::longest_cut) return;
    Cut cut = measured(std::move(*row), point);
    if (cut.depth > tuning::least_gomory_depth) cuts.push_back(std::move(cut));
  });
  return cuts;
}

std::vector<Milp::Row> deepest_of(std::vector<Cut> cuts, std::size_t column_count) {
  std::vector<Milp::Row> taken;
  std::ranges::sort(cuts, {}, &Cut::depth);
  std::vector<double> direction(column_count, 0);
  while (taken.size() < tuning::most_cuts_per_round && !cuts.empty()) {
    Cut deepest = std::move(cuts.back());
    cuts.pop_back();

    for (const auto [column, factor] : deepest.row.terms) {
      direction[column] = static_cast<double>(factor) / deepest.norm;
    }
    std::erase_if(cuts, [&](const Cut& other) {
      return sum_at(other.row, direction) > tuning::most_cut_cosine * other.norm;
    });
    for (const Milp::Term& term : deepest.row.terms) direction[term.column] = 0;
    taken.push_back(std::move(deepest.row));
  }
  return taken;
}

}  // namespace

std::vector<Milp::Row> choose_seating_cuts(const Kernel& kernel, const LaidOutModel& model,
                                           NodeRelaxation& relaxation) {
  const std::vector<double> point = relaxation.simplex().point();
  std::vector<Milp::Row> taken;
  for (Milp::Row& row : seating_cuts(kernel, model, point)) {
    Cut cut = measured(std::move(row), point);
    if (cut.depth > tuning::least_seating_depth) taken.push_back(std::move(cut.row));
  }
  return taken;
}

std::vector<Milp::Row> choose_gomory_cuts(NodeRelaxation& relaxation, Index variable_count) {
  const std::vector<double> point = relaxation.simplex().point();
  return deepest_of(gomory_cuts(relaxation, point, variable_count), point.size());
}

}  // namespace mfasp
