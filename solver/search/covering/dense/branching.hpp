// The branches of a child that the bound has left open.
//
// A column whose reduced cost is above the slack is in no cover within the budget, and is dropped.
// A cover holds a column of each open row, so we take the row with the fewest columns left. Branch
// i takes the i-th of them, and does without those before it. Both decisions use up slack, and the
// branch keeps only the columns that the rest of the slack can pay for. The columns are sorted by
// efficiency, so those are the ones up to some end.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/dense/bit_matrix.hpp"
#include "solver/search/covering/dense/dense_bound.hpp"
#include "solver/search/covering/dense/fixed_point.hpp"
#include "solver/search/covering/dense/node.hpp"

namespace mfasp {

class DenseBranching {
 public:
  /// For children with up to so many rows.
  DenseBranching(Index rows, KeyFormat format)
      : format_(format), counts_(rounded_up(rows, vector_rows)) {}

  /// Chooses the columns of the child's own node, and writes its DenseNode::ends.
  void choose(const DenseChild& child, const DenseSlack& bound, std::vector<Index>& ends) {
    ensure(bound.slack >= 0, "an open child has slack");
    keep_affordable(child, bound);
    const Index branches = sort_columns(child.parent.matrix, rarest_row(child));
    find_ends(child, bound, branches, ends);
  }

  /// After choose(): which columns of the parent they are.
  [[nodiscard]] std::span<const Index> columns() const { return columns_; }

 private:
  /// Efficiencies are sorted only into so many grades, by their highest bits.
  static constexpr Index grades = 64;

  [[nodiscard]] Wide reduced_cost(const DenseChild& child, const DenseSlack& bound,
                                  Index column) const {
    const Amount efficiency = format_.efficiency(bound.keys[column]);
    return Wide{bound.critical_efficiency - efficiency} * child.weight(column);
  }

  void keep_affordable(const DenseChild& child, const DenseSlack& bound) {
    affordable_.clear();
    for (Index column = child.columns.first; column < child.columns.end; ++column) {
      if (child.weight(column) <= child.budget &&
          reduced_cost(child, bound, column) <= bound.slack) {
        affordable_.push_back(bound.keys[column]);
      }
    }
  }

  /// The open row with the fewest affordable columns.
  Index rarest_row(const DenseChild& child) {
    // The counts of open rows start so low that they stay below those of all others.
    constexpr std::int16_t open_start = -std::numeric_limits<std::int16_t>::max();
    const BitMatrix& matrix = child.parent.matrix;
    const std::span counts(counts_.data(), rounded_up(matrix.rows(), vector_rows));
    std::ranges::fill(counts, 0);
    add_where(child.open_rows.data(), open_start, counts.data(), counts.size());
    for (const Key key : affordable_) {
      add_where(matrix.column(format_.column(key)), 1, counts.data(), counts.size());
    }

    const auto rarest = std::ranges::min_element(counts);
    ensure(*rarest < 0, "the row to branch on is open");
    return static_cast<Index>(rarest - counts.begin());
  }

  /// A counting sort by falling grade, with the columns of `row` first. Returns how many those are.
  Index sort_columns(const BitMatrix& matrix, Index row) {
    Key highest = 0;
    for (const Key key : affordable_) highest = std::max(highest, key);
    const int shift =
        std::max(static_cast<int>(std::bit_width(highest / grades)), format_.column_bits());
    below_grade_ = (Key{1} << shift) - 1;
    const auto rank = [&](Key key) {
      const Index last = matrix.has(row, format_.column(key)) ? grades - 1 : 2 * grades - 1;
      return last - (key >> shift);
    };

    std::array<Index, 2 * grades + 1> start{};
    for (const Key key : affordable_) ++start[rank(key) + 1];
    std::partial_sum(start.begin(), start.end(), start.begin());
    const Index branches = start[grades];

    columns_.resize(affordable_.size());
    for (const Key key : affordable_) columns_[start[rank(key)]++] = format_.column(key);
    return branches;
  }

  /// If it is positive, no column of this one's grade or a lower one has a smaller reduced cost.
  [[nodiscard]] Wide least_cost_of_grade(const DenseSlack& bound, Index column) const {
    const Amount efficiency = format_.efficiency(bound.keys[column] | below_grade_);
    return Wide{bound.critical_efficiency - efficiency} * format_.lightest();
  }

  void find_ends(const DenseChild& child, const DenseSlack& bound, Index branches,
                 std::vector<Index>& ends) const {
    ends.clear();
    // What is left after doing without the branches so far.
    Wide slack = bound.slack;
    for (Index branch = 0; branch < branches; ++branch) {
      const Wide cost = reduced_cost(child, bound, columns_[branch]);
      const Wide left = slack - std::max<Wide>(cost, 0);
      slack += std::min<Wide>(cost, 0);
      if (left < 0) {
        ends.push_back(0);
        continue;
      }

      const auto end = std::partition_point(
          columns_.begin() + branches, columns_.end(),
          [&](Index column) { return least_cost_of_grade(bound, column) <= left; });
      ends.push_back(static_cast<Index>(end - columns_.begin()));

      if constexpr (slow_checks) {
        const auto too_dear = [&](Index column) {
          return reduced_cost(child, bound, column) > left;
        };
        ensure(std::all_of(end, columns_.end(), too_dear),
               "a branch drops only what it cannot pay for");
      }
    }
  }

  KeyFormat format_;
  /// By row of the parent.
  std::vector<std::int16_t> counts_;
  std::vector<Key> affordable_;
  std::vector<Index> columns_;
  /// The bits of a key that do not count towards its grade.
  Key below_grade_ = 0;
};

}  // namespace mfasp
