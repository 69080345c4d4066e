// The bound of the dense search: a Lagrangian relaxation of the rows, which leaves a knapsack.
//
// Put any multiplier of 0 or more on each open row, and let the profit of a column be the sum over
// its open rows. A cover holds each row at least once, so its profits add up to the sum of all
// multipliers or more. The columns that the budget allows have no more profit than a fractional
// knapsack, which takes them in the order of their efficiency. With unit weights and a budget of k,
// that is the sum of the k largest profits. If it falls short of the sum of the multipliers, the
// child holds no cover. Otherwise the excess is the child's *slack*.
//
// All of that is in integers, so it is exact. Floating point only chooses among multipliers.
//
// To change the bound, change DenseBound::evaluate(). It may close a child only if no cover is
// within the budget. Of an open child, branching.hpp relies on what DenseSlack states.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/dense/bit_matrix.hpp"
#include "solver/search/covering/dense/fixed_point.hpp"
#include "solver/search/covering/dense/instructions.hpp"
#include "solver/search/covering/dense/node.hpp"
#include "solver/search/covering/dense/subgradient.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {

/// What the bound knows of a child that it leaves open. Let a column's *reduced cost* be its weight
/// times (critical efficiency - its efficiency). A cover within the budget pays for each positive
/// reduced cost that it uses, and for each negative one that it does without. It can pay at most
/// `slack` in all.
struct DenseSlack {
  Wide slack = 0;
  /// That of the last column in the knapsack, or 0 if there was room for all.
  Amount critical_efficiency = 0;
  /// By column and by row of the parent.
  std::vector<Key> keys;
  std::vector<Multiplier> multipliers;
};

template <typename Processor>
class DenseBound {
 public:
  /// For children of matrices up to this size.
  DenseBound(Index rows, std::size_t padded_columns, KeyFormat format)
      : format_(format),
        subgradient_(rows),
        tables_(rounded_up(rows, word_rows) / quad_rows * quad_subsets),
        profits_(padded_columns),
        keys_(padded_columns),
        best_{.keys = keys_, .multipliers = std::vector<Multiplier>(rounded_up(rows, word_rows))} {}

  /// Whether some multipliers show that the child holds no cover. Adds its work to `steps`.
  bool closes(const DenseChild& child, std::size_t& steps) {
    if (child.columns.first >= child.columns.end) return true;

    subgradient_.start(child);
    const std::size_t cells = child.columns.size() * subgradient_.multipliers().size();
    float least_excess = std::numeric_limits<float>::infinity();
    for (;;) {
      steps += steps_per_evaluation + cells / cells_per_step;
      const Knapsack knapsack = evaluate(child);
      if (knapsack.slack < 0) {
        if constexpr (slow_checks) check_profits(child);
        return true;
      }

      const float excess = excess_of(knapsack);
      if (excess < least_excess) {
        least_excess = excess;
        keep(knapsack);
      }
      if (subgradient_.moves() >= tuning::dense_moves(packed_.size())) return false;
      subgradient_.move(child.parent.matrix, packed_);
    }
  }

  /// After closes() has said no: at the multipliers that came nearest.
  [[nodiscard]] const DenseSlack& best() const { return best_; }

 private:
  /// What an evaluation costs, in the steps that the race counts.
  static constexpr std::size_t steps_per_evaluation = 100;
  static constexpr std::size_t cells_per_step = 128;

  struct Knapsack {
    Wide slack = 0;
    Amount critical_efficiency = 0;
  };

  /// The bound at the current multipliers. A negative slack closes the child. Otherwise it must
  /// leave each column's key in `keys_`, and in `packed_` the columns of the knapsack, by which the
  /// multipliers then move.
  Knapsack evaluate(const DenseChild& child) {
    const Profit demand = subgradient_.sum();
    child.parent.matrix.find_profits<Processor>(subgradient_.whole(), child.columns, tables_.data(),
                                                profits_.data());
    // This weaker bound often spares the knapsack.
    if (greatest_profit(child.columns) * child.most_columns < demand) return {.slack = -1};

    find_keys(child);
    return fill_knapsack(child, demand);
  }

  /// Or more, since it looks at whole blocks.
  [[nodiscard]] Profit greatest_profit(ColumnRange columns) const {
    Profit greatest = 0;
    for (std::size_t at = columns.padded_first(); at < columns.padded_end(); ++at) {
      greatest = std::max(greatest, profits_[at]);
    }
    return greatest;
  }

  /// A column that only fills up a block gets the key 0.
  void find_keys(const DenseChild& child) {
    const KeyFormat format = format_;
    const ColumnRange columns = child.columns;
    const std::size_t end = columns.padded_end();
    Key* __restrict const keys = keys_.data();
    // A 32-bit counter beside the position keeps the vectors at eight keys.
    auto column = static_cast<Index>(columns.padded_first());
#pragma GCC unroll 2
    for (std::size_t at = column; at < end; ++at, ++column) {
      const Key key = format.key(profits_[at], child.parent.reciprocals[at], column);
      keys[at] = column - columns.first < columns.size() ? key : 0;
    }
  }

  /// The greatest key below `above`, or 0. Given 0, it is the greatest of all. The subtraction
  /// wraps the keys that are not below `above` around to the smallest numbers.
  [[nodiscard]] Key next_key(ColumnRange columns, Key above) const {
    const std::size_t end = columns.padded_end();
    Key greatest = -above;
#pragma GCC unroll 4
    for (std::size_t at = columns.padded_first(); at < end; ++at) {
      greatest = std::max(greatest, keys_[at] - above);
    }
    return greatest + above;
  }

  /// It holds few columns, so a pass for each is quicker than sorting.
  Knapsack fill_knapsack(const DenseChild& child, Profit demand) {
    packed_.clear();
    Wide supply = 0;
    Key key = 0;
    for (Amount room = child.budget; room > 0;) {
      key = next_key(child.columns, key);
      if (format_.efficiency(key) == 0) break;
      const Index column = format_.column(key);
      const Amount weight = child.weight(column);
      if (weight > child.budget) continue;

      const Amount part = std::min(weight, room);
      supply += Wide{format_.efficiency(key)} * part;
      room -= part;
      // Nearly all columns fit whole, and a division takes long.
      const float share =
          part == weight ? 1 : static_cast<float>(part) / static_cast<float>(weight);
      packed_.push_back({column, share});
    }
    return {supply - format_.scaled(demand), format_.efficiency(key)};
  }

  /// The slack as a part of the sum of the current multipliers. The least marks the best of them.
  [[nodiscard]] float excess_of(const Knapsack& knapsack) const {
    if (subgradient_.sum() == 0) return 1;
    return roughly(knapsack.slack) / roughly(format_.scaled(subgradient_.sum()));
  }

  /// Quicker than the exact conversion, and good enough to compare by.
  static float roughly(Wide value) {
    constexpr int low_bits = 62;
    constexpr Amount unit = Amount{1} << low_bits;
    const auto high = static_cast<Amount>(value >> low_bits);
    const auto low = static_cast<Amount>(value & (unit - 1));
    return static_cast<float>(high) * static_cast<float>(unit) + static_cast<float>(low);
  }

  void keep(const Knapsack& knapsack) {
    best_.slack = knapsack.slack;
    best_.critical_efficiency = knapsack.critical_efficiency;
    best_.keys.swap(keys_);
    std::ranges::copy(subgradient_.multipliers(), best_.multipliers.begin());
  }

  /// Adds up the multipliers again, bit by bit and in wide numbers.
  void check_profits(const DenseChild& child) const {
    const WholeMultiplier* const whole = subgradient_.whole();
    const auto sum_over = [&](const Word* rows) {
      Amount sum = 0;
      for_each_row({rows, child.open_rows.size()}, [&](Index row) { sum += whole[row]; });
      return sum;
    };

    ensure(sum_over(child.open_rows.data()) == subgradient_.sum(),
           "the demand is the sum of the open rows' multipliers");
    for (Index at = child.columns.first; at < child.columns.end; ++at) {
      ensure(sum_over(child.parent.matrix.column(at)) == profits_[at],
             "a profit is the sum of its rows' multipliers");
    }
  }

  KeyFormat format_;
  Subgradient subgradient_;
  std::vector<std::uint8_t> tables_;
  /// By column of the parent.
  std::vector<Profit> profits_;
  std::vector<Key> keys_;
  std::vector<PackedColumn> packed_;
  DenseSlack best_;
};

}  // namespace mfasp
