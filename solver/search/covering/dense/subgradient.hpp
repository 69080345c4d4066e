// The multipliers that the bound of the dense search tries. Any will do, so nothing here can make
// an answer wrong, provided that they stay between 0 and top_multiplier(), and at 0 on covered
// rows.
//
// With equal multipliers the bound counts rows, and with the best ones it is the linear relaxation.
// A child starts from its parent's, and moves them a few times along a subgradient: up for the rows
// that the bound's knapsack misses, and down for those that it holds twice.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/dense/bit_matrix.hpp"
#include "solver/search/covering/dense/fixed_point.hpp"
#include "solver/search/covering/dense/node.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {

/// A column in the knapsack, with the part of it that fits.
struct PackedColumn {
  Index column;
  float part;
};

class Subgradient {
 public:
  /// For children with up to so many rows.
  explicit Subgradient(Index rows)
      : top_(top_multiplier(rows)),
        if_open_(rounded_up(rows, word_rows)),
        current_(if_open_.size()),
        drift_(if_open_.size()),
        moved_(if_open_.size()),
        whole_(if_open_.size()) {}

  /// Takes the parent's multipliers of the child's open rows.
  void start(const DenseChild& child) {
    rows_ = rounded_up(child.parent.matrix.rows(), 2 * vector_rows);
    std::fill_n(if_open_.begin(), rows_, 0);
    add_where(child.open_rows.data(), all_bits, if_open_.data(), rows_);

    pace_ = tuning::dense_pace;
    moves_ = 0;
    adopt(child.parent.multipliers.data(), Scale::identity());
  }

  /// One step along the subgradient, added to three quarters of the step before it.
  void move(const BitMatrix& matrix, std::span<const PackedColumn> knapsack) {
    const std::size_t rows = rows_;
    const float length =
        multiplier_one * pace_ * static_cast<float>(sum_) / static_cast<float>(matrix.rows());
    const auto step = static_cast<Multiplier>(length + 1);
    if (moves_ == 0) std::fill_n(drift_.begin(), rows, 0);
    ++moves_;
    pace_ *= tuning::dense_slowing;

    // A row in very many packed columns may wrap around. It then gets a poor multiplier, no more.
    Multiplier* __restrict const drift = drift_.data();
    for (std::size_t row = 0; row < rows; ++row) {
      drift[row] = static_cast<Multiplier>(drift[row] - (drift[row] >> 2) + step);
    }
    for (const auto [column, part] : knapsack) {
      add_where(matrix.column(column), static_cast<Multiplier>(-part * step), drift, rows);
    }

    const Multiplier* __restrict const current = current_.data();
    const Multiplier* __restrict const if_open = if_open_.data();
    Multiplier* __restrict const moved = moved_.data();
    Multiplier highest = 1;
    for (std::size_t row = 0; row < rows; ++row) {
      const auto unbounded = static_cast<Multiplier>(current[row] + drift[row]);
      moved[row] = std::clamp<Multiplier>(unbounded, 0, Scale::largest_input);
      highest = std::max<Multiplier>(highest, moved[row] & if_open[row]);
    }
    adopt(moved, Scale::lifting(highest, top_));
  }

  /// Since start().
  [[nodiscard]] Index moves() const { return moves_; }
  /// By row of the parent, with some padding.
  [[nodiscard]] std::span<const Multiplier> multipliers() const { return {current_.data(), rows_}; }
  /// The same rounded, as the bound uses them, and their sum.
  [[nodiscard]] const WholeMultiplier* whole() const { return whole_.data(); }
  [[nodiscard]] Profit sum() const { return sum_; }

 private:
  static constexpr Multiplier all_bits = -1;

  /// Makes these the current multipliers: scaled, and 0 on the covered rows.
  void adopt(const Multiplier* __restrict from, Scale scale) {
    const std::size_t rows = rows_;
    const Multiplier* __restrict const if_open = if_open_.data();
    Multiplier* __restrict const current = current_.data();
    WholeMultiplier* __restrict const whole = whole_.data();
    Profit sum = 0;
    for (std::size_t row = 0; row < rows; ++row) {
      current[row] = scale(from[row] & if_open[row]);
      const Profit rounded = whole_multiplier(current[row]);
      whole[row] = static_cast<WholeMultiplier>(rounded);
      sum += rounded;
    }
    sum_ = sum;

    if constexpr (slow_checks) {
      const auto in_range = [&](Multiplier one) { return one >= 0 && one <= top_; };
      ensure(std::ranges::all_of(multipliers(), in_range), "multipliers lie between 0 and the top");
    }
  }

  Multiplier top_;
  std::size_t rows_ = 0;
  /// The length of the next step, as a part of the mean multiplier.
  float pace_ = 0;
  Index moves_ = 0;
  Profit sum_ = 0;
  /// By row: all bits if it is open, and else none.
  std::vector<Multiplier> if_open_;
  std::vector<Multiplier> current_;
  /// The last step, and where it led before scaling.
  std::vector<Multiplier> drift_;
  std::vector<Multiplier> moved_;
  std::vector<WholeMultiplier> whole_;
};

}  // namespace mfasp
