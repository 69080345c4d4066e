// A node of the dense search, and a child of it that is not yet a node.
//
// Nearly all children are closed by their bound. So a child is first only a view of its parent's
// matrix, and gets a matrix of its own if it stays open.
#pragma once

#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/covering/dense/bit_matrix.hpp"
#include "solver/search/covering/dense/fixed_point.hpp"

namespace mfasp {

struct DenseNode {
  /// The variables that are in the cover, and their weight.
  std::vector<Index> taken;
  Amount paid = 0;

  /// The open rows and the variables that are left. The first columns are the branches. Both they
  /// and the others come by falling efficiency.
  BitMatrix matrix;
  /// Child i takes column i, and may go on to use the columns after i and before ends[i].
  std::vector<Index> ends;

  /// By row, and padded like a column: where the children's multipliers start.
  std::vector<Multiplier> multipliers;
  /// By column.
  std::vector<Index> variables;
  /// By column, and padded: KeyFormat::reciprocal of its weight.
  std::vector<Key> reciprocals;
};

/// To cover the open rows with some of the columns, within a budget. Rows and columns have the
/// numbers that they have in the parent.
struct DenseChild {
  const DenseNode& parent;
  /// By variable.
  const std::vector<Amount>& weights;
  std::span<const Word> open_rows;
  ColumnRange columns;
  Amount budget;
  /// The most columns that the budget can pay for.
  Amount most_columns;

  [[nodiscard]] Amount weight(Index column) const { return weights[parent.variables[column]]; }
};

}  // namespace mfasp
