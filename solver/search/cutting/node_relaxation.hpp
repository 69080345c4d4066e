// The linear relaxation at one node of the tree: the model with its cuts, the ranges that are left
// to its columns, and the exact bound that Clp's multipliers give.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/cutting/simplex.hpp"
#include "solver/search/linear/dual_bound.hpp"

namespace mfasp {

class NodeRelaxation {
 public:
  explicit NodeRelaxation(Milp model);

  [[nodiscard]] const Milp& model() const { return model_; }
  [[nodiscard]] const std::vector<ValueRange>& ranges() const { return ranges_; }
  [[nodiscard]] bool fixed(Index column) const {
    return ranges_[column].low == ranges_[column].high;
  }
  [[nodiscard]] Simplex& simplex() { return simplex_; }

  /// Solves it, or as much of it as shows that nothing here beats `known`.
  void solve(Amount known);
  /// No solution at this node lies below this, unless none beats `known`.
  [[nodiscard]] Amount bound(Amount known) const { return bound_.rounded(known, model_.step); }
  /// Above this value in floating point, the bound will be `known`.
  [[nodiscard]] double ceiling(Amount known) const;
  /// Takes from each column the values that, by its reduced cost, cannot beat `known`.
  void narrow_ranges(Amount known);

  void restrict(Index column, ValueRange range);
  /// How often ranges have been restricted. undo() goes back to such a count.
  [[nodiscard]] std::size_t changes() const { return earlier_ranges_.size(); }
  void undo(std::size_t changes);

  void add_cuts(std::vector<Milp::Row> cuts);
  /// Removes the cuts on which the last solution does not rest.
  void drop_slack_cuts();

 private:
  void follow_ray(const std::vector<double>& multipliers);

  Milp model_;
  Index first_cut_;
  std::vector<ValueRange> ranges_;
  std::vector<std::pair<Index, ValueRange>> earlier_ranges_;
  Simplex simplex_;
  DualBound bound_;
};

}  // namespace mfasp
