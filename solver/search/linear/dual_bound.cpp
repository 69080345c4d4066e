#include "solver/search/linear/dual_bound.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/milp.hpp"

namespace mfasp {
namespace {

/// The most that one row may add to any sum, before scaling. With up to 2^32 rows, and costs that
/// add up to less than `unreachable`, no sum then passes 2^126.
constexpr double largest_contribution = 0x1p52;

}  // namespace

double extent_of(const Milp& model, const Milp::Row& row) {
  double extent = 1 + std::abs(static_cast<double>(row.bound));
  for (const auto [column, factor] : row.terms) {
    const auto most = static_cast<double>(model.columns[column].upper + 1);
    extent += std::abs(static_cast<double>(factor)) * most;
  }
  return extent;
}

std::vector<ValueRange> ranges_of(const Milp& model) {
  std::vector<ValueRange> ranges;
  ranges.reserve(model.columns.size());
  for (const Milp::Column& column : model.columns) ranges.push_back({0, column.upper});
  return ranges;
}

Amount DualBound::rounded(Amount known, Amount step) const {
  const Wide gap = std::clamp(known * scale - value, Wide{0}, unreachable * scale);
  return known - static_cast<Amount>(gap / (step * scale)) * step;
}

DualBound dual_bound(const Milp& model, std::span<const ValueRange> ranges,
                     std::span<const double> multipliers) {
  DualBound bound{model.constant * DualBound::scale, {}};
  std::vector<Wide>& reduced = bound.reduced_costs;
  reduced.reserve(model.columns.size());
  for (const Milp::Column& column : model.columns) {
    reduced.push_back(column.cost * DualBound::scale);
  }

  for (std::size_t at = 0; at < model.rows.size(); ++at) {
    const Milp::Row& row = model.rows[at];
    const double chosen = multipliers[at];
    const Milp::Sense wrong = chosen > 0 ? Milp::Sense::at_most : Milp::Sense::at_least;
    if (chosen == 0 || row.sense == wrong) continue;
    if (!(std::abs(chosen) * extent_of(model, row) <= largest_contribution)) continue;

    const auto multiplier = static_cast<Wide>(chosen * static_cast<double>(DualBound::scale));
    bound.value += multiplier * row.bound;
    for (const auto [column, factor] : row.terms) reduced[column] -= multiplier * factor;
  }

  for (std::size_t at = 0; at < reduced.size(); ++at) {
    bound.value += reduced[at] * (reduced[at] < 0 ? ranges[at].high : ranges[at].low);
  }
  return bound;
}

}  // namespace mfasp
