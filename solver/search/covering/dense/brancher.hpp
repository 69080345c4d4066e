// The step of the dense search from a node to one of its children.
#pragma once

#include <cstddef>
#include <memory>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/covering/dense/node.hpp"

namespace mfasp {

enum class ChildState {
  closed,  ///< it holds no cover within the budget
  cover,   ///< its variables are a cover
  open,    ///< it is a whole node, with branches of its own
};

/// Each thread needs its own.
class DenseBrancher {
 public:
  virtual ~DenseBrancher() = default;

  /// A node with one branch, whose child is the whole problem.
  [[nodiscard]] virtual DenseNode above_root() const = 0;
  /// Makes `node` the child of this branch, in the search for covers that weigh at most `most`.
  /// Adds its work to `steps`.
  virtual ChildState branch(const DenseNode& parent, Index at, Amount most, DenseNode& node,
                            std::size_t& steps) = 0;
};

/// It refers to `covering`, which must fit tuning::most_dense_side.
[[nodiscard]] std::unique_ptr<DenseBrancher> dense_brancher(const Covering& covering,
                                                            Instructions instructions);

}  // namespace mfasp
