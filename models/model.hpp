// The problem in a form that other solvers take, with the way back from their answers.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/any_stabilizer.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// One for each column.
using Values = std::vector<Fraction>;

struct Model {
  std::string name;
  /// Solvers disagree on how a file states a constant. So close() makes it the cost of a last
  /// column, which a last row fixes at 1.
  Milp milp{};
  std::vector<std::string> columns{};
  /// A file has the objective divided by this, 1 or 2.
  Amount divisor = 1;
  /// The optimum in a file is this many times that of the problem.
  Amount scale = 1;
  /// Rows that the others imply for whole values. They only tighten the relaxation.
  std::vector<Index> implied_rows{};
  /// Pairs of columns with costs -1 and 1, of which a row keeps the first at most the second. They
  /// let an objective that is never negative be written as a sum of penalties.
  std::vector<std::pair<Index, Index>> offsets{};

  /// From values that meet every row, a stabilizer of at most the cost that they stand for.
  std::function<AnyStabilizer(const Values&)> stabilizer{};
  /// From a stabilizer in the form of Theorem 5, a point that costs no more. Only the models
  /// `structural` and `roots` have this.
  std::function<Values(const Stabilizer&)> point{};
  /// The cost that a value of the objective in a file stands for, if not that value over `scale`.
  std::function<Fraction(const Fraction&)> cost_at{};
  /// Those of the stabilizer's vertices.
  Names names{};
  /// What an MPS file calls its problem. It must be one word.
  std::string instance = "mfasp";

  Index binary(std::string column, Amount cost);
  /// Columns that have no names get their letter and their number. Otherwise the last column's name
  /// holds a checksum of the model, by which an answer to another one is known.
  void close();
  [[nodiscard]] bool all_binary() const;
  /// A column's cost over `divisor`, as a file has it.
  [[nodiscard]] std::string cost_text(Amount cost) const;
  /// One line that names the model, for a comment in its file.
  [[nodiscard]] std::string title() const;
};

}  // namespace mfasp
