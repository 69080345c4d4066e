// The linear relaxation of a model in Clp. Nothing that it says is trusted: it only suggests
// multipliers, from which bounds and cuts are then made in integers. Clp can abort, so it is used
// only in a child process.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/linear/dual_bound.hpp"

class OsiClpSolverInterface;
class CoinWarmStart;

namespace mfasp {

/// The distance to the nearest whole number.
[[nodiscard]] double fraction_of(double value);

class Simplex {
 public:
  explicit Simplex(const Milp& model);
  Simplex(const Simplex&) = delete;
  Simplex& operator=(const Simplex&) = delete;
  ~Simplex();

  void add_rows(std::span<const Milp::Row> rows);
  /// The rows are in ascending order, and the later ones move up.
  void remove_rows(const std::vector<Index>& rows);
  void restrict(Index column, ValueRange range);

  /// Goes on from the last basis. It may stop once the value, with the constant, passes `ceiling`.
  void solve(double ceiling);
  [[nodiscard]] bool optimal() const;
  [[nodiscard]] double value() const;
  [[nodiscard]] std::vector<double> point() const;
  [[nodiscard]] std::vector<double> multipliers() const;
  /// If there is no point, a direction in which the multipliers raise the bound for ever, or its
  /// opposite. Empty if there is none.
  [[nodiscard]] std::vector<double> ray() const;
  /// The rows from `first` on that the point meets with room to spare.
  [[nodiscard]] std::vector<Index> slack_rows(Index first) const;

  /// For each of these basic columns, multipliers of the rows that give its row of the tableau.
  /// They are handed to `use` one after the other.
  void tableau_rows(std::span<const Index> columns,
                    const std::function<void(std::span<const double>)>& use);

  /// The value after a few steps with a 0/1 column fixed, for strong branching. A series of these
  /// stands between begin_probes() and end_probes(), and leaves the basis as it was.
  void begin_probes();
  [[nodiscard]] double probe(Index column, Amount side);
  void end_probes();

  using Basis = std::shared_ptr<const CoinWarmStart>;
  [[nodiscard]] Basis basis() const;
  void set_basis(const Basis& basis);

 private:
  std::unique_ptr<OsiClpSolverInterface> solver_;
  double constant_;
  bool started_ = false;
  /// Clp has each row times this, so that its largest factor is 1.
  std::vector<double> row_scale_;
};

}  // namespace mfasp
