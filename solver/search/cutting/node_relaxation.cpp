#include "solver/search/cutting/node_relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/linear/dual_bound.hpp"

namespace mfasp {
namespace {

/// The part of a step by which Clp must pass a value, so that the exact bound passes it too.
constexpr double margin = 0.02;
/// How far the largest multiplier moves along a ray.
constexpr double ray_length = 1e7;

}  // namespace

NodeRelaxation::NodeRelaxation(Milp model)
    : model_(std::move(model)),
      first_cut_(count_of(model_.rows)),
      ranges_(ranges_of(model_)),
      simplex_(model_) {}

double NodeRelaxation::ceiling(Amount known) const {
  return static_cast<double>(known - model_.step) + margin * static_cast<double>(model_.step);
}

void NodeRelaxation::solve(Amount known) {
  simplex_.solve(ceiling(known));
  const std::vector<double> multipliers = simplex_.multipliers();
  bound_ = dual_bound(model_, ranges_, multipliers);
  if (bound(known) < known && !simplex_.optimal()) follow_ray(multipliers);
}

/// Clp does not say which way its ray points, so both are tried.
void NodeRelaxation::follow_ray(const std::vector<double>& multipliers) {
  const std::vector<double> ray = simplex_.ray();
  double largest = 0;
  for (const double entry : ray) largest = std::max(largest, std::abs(entry));
  if (largest == 0) return;

  for (const double length : {-ray_length, ray_length}) {
    std::vector<double> far = multipliers;
    for (std::size_t row = 0; row < ray.size(); ++row) far[row] += length * ray[row] / largest;
    DualBound found = dual_bound(model_, ranges_, far);
    if (found.value > bound_.value) bound_ = std::move(found);
  }
}

void NodeRelaxation::narrow_ranges(Amount known) {
  const Wide slack = (known - model_.step) * DualBound::scale - bound_.value;
  ensure(slack >= 0, "only an open node is narrowed");
  for (Index column = 0; column < ranges_.size(); ++column) {
    const Wide cost = bound_.reduced_costs[column];
    const Wide size = std::max(cost, -cost);
    const auto [low, high] = ranges_[column];
    if (size * (high - low) <= slack) continue;

    const auto reach = static_cast<Amount>(slack / size);
    restrict(column, cost > 0 ? ValueRange{low, low + reach} : ValueRange{high - reach, high});
  }
}

void NodeRelaxation::restrict(Index column, ValueRange range) {
  earlier_ranges_.emplace_back(column, std::exchange(ranges_[column], range));
  simplex_.restrict(column, range);
}

void NodeRelaxation::undo(std::size_t changes) {
  for (; earlier_ranges_.size() > changes; earlier_ranges_.pop_back()) {
    const auto [column, range] = earlier_ranges_.back();
    ranges_[column] = range;
    simplex_.restrict(column, range);
  }
}

void NodeRelaxation::add_cuts(std::vector<Milp::Row> cuts) {
  simplex_.add_rows(cuts);
  for (Milp::Row& cut : cuts) model_.rows.push_back(std::move(cut));
}

void NodeRelaxation::drop_slack_cuts() {
  const std::vector<Index> slack = simplex_.slack_rows(first_cut_);
  simplex_.remove_rows(slack);
  for (const Index row : slack) model_.rows[row].terms.clear();
  const auto emptied = [](const Milp::Row& row) { return row.terms.empty(); };
  model_.rows.erase(std::remove_if(model_.rows.begin() + first_cut_, model_.rows.end(), emptied),
                    model_.rows.end());
}

}  // namespace mfasp
