// The linear relaxation of a model, solved roughly and fast.
//
// It takes primal-dual hybrid gradient steps that are mirrored and drawn back towards their start
// (Lu and Yang, 2024). A step is two passes over the model, so good multipliers come long before
// the simplex method has any. dual_bound.hpp makes an exact bound of them.
#pragma once

#include <cstddef>
#include <vector>

#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/linear/dual_bound.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

class Relaxation {
 public:
  /// Whether the model's numbers are small enough for floating point to be of use.
  [[nodiscard]] static bool takes(const Milp& model);
  /// It refers to `model`.
  explicit Relaxation(const Milp& model);

  /// Takes so many steps from where the last ones ended.
  void improve(std::size_t steps, Worker& worker);
  /// Shifts `balance` towards the side that the last steps moved more.
  void rebalance();
  /// A lower bound on the whole model, whatever is fixed.
  [[nodiscard]] DualBound bound() const;

  [[nodiscard]] double value(Index column) const { return columns_.point[column]; }
  [[nodiscard]] double multiplier(Index row) const { return rows_.stepped[row]; }
  void fix(Index column, double value) {
    columns_.lines[column].low = value;
    columns_.lines[column].high = value;
  }

  /// The rows' steps are so many times as long as plain ones, and the columns' as much shorter.
  double balance = 1;

 private:
  /// The columns with their values, or the rows with their multipliers. Each moves along its slope,
  /// which is its own term plus its entries times the other side.
  struct Side {
    struct Entry {
      Index other;
      float factor;
    };
    struct Line {
      double own, low, high;
      /// One over the sum of its entries' sizes, with which the steps converge.
      double pace;
      std::size_t end;
    };
    std::vector<Line> lines;
    std::vector<Entry> entries;
    /// The point, where a step leads from it, its mirror image in that, and where the steps began.
    std::vector<double> point, stepped, mirrored, start;
    double distance = 0;

    void add(double own, double low, double high, const std::vector<Entry>& line);
    void step(const std::vector<double>& others, double length, double pull);
    void restart();
  };

  const Milp* model_;
  Side columns_, rows_;
};

}  // namespace mfasp
