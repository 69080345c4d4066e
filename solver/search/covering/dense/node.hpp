// A node of the search for small covers of dense rows, and the step from a node to a child.
//
// The bound. Put any price of 0 or more on each open row. The *gain* of a variable is the price of
// its open rows. A cover pays for each row at least once, so its gains add up to the sum of all
// prices or more. The variables that the budget allows can gain no more than a fractional knapsack
// does, which takes them in the order of their *merit*, the gain for each unit of weight. With unit
// weights and a budget of k, that is the sum of the k largest gains. If it falls short of the sum
// of the prices, the node holds no cover. Otherwise the excess is the node's *slack*.
//
// The prices. With equal prices this counts rows, and with the best prices it is the linear
// relaxation. A child starts from its parent's prices, and moves them a few times: up for the rows
// that the knapsack misses, and down for those that it holds twice. Any prices will do, and
// the bound uses only integers, so it is exact.
//
// The branches. Let the last merit in the knapsack be m. To use a variable whose merit is d below
// m, or to do without one that is d above, costs d times its weight in slack. Variables that the
// slack cannot pay for are dropped. A cover holds a variable of each row, so the node takes the row
// with the fewest variables left, and child i takes the i-th of them and none of those before it.
#pragma once

#include "solver/search/covering/covering.hpp"

namespace mfasp {

/// The open rows and the variables that are left, as a matrix of bits. Its variables are numbered
/// by their *places*: first the branches, then the others, both by falling merit.
struct DenseNode {
  using Price = std::int16_t;

  /// The variables that are in the cover, and their weight.
  std::vector<Index> taken;
  Amount paid = 0;
  /// For each branch, the end of the places that its child may use.
  std::vector<Index> ends;

  Index rows = 0;
  /// By row, padded to whole words.
  std::vector<Price> price;
  /// By place.
  std::vector<Index> variable;
  /// A gain times this is at least the merit.
  std::vector<std::uint32_t> factor;
  /// The rows of each place, in words.
  std::vector<std::uint64_t> bits;
  /// The same, four rows to a byte and the places side by side, from which gains are looked up.
  std::vector<std::uint8_t> nibbles;

  [[nodiscard]] std::size_t words() const { return price.size() / 64; }
  [[nodiscard]] const std::uint64_t* column(Index place) const { return &bits[place * words()]; }
};

enum class Branching {
  closed,  ///< it holds no cover within the budget
  cover,   ///< its variables are a cover
  open,    ///< it has branches of its own
};

/// Makes the children of nodes. Each thread needs its own.
class DenseBrancher {
 public:
  virtual ~DenseBrancher() = default;

  /// A node with one branch, whose child is the whole problem.
  [[nodiscard]] virtual DenseNode above_root() = 0;
  /// Seeks covers that weigh at most `most`. Adds its work to `steps`.
  virtual Branching branch(const DenseNode& parent, Index at, Amount most, DenseNode& child,
                           std::size_t& steps) = 0;
};

/// It refers to `covering`, which must fit tuning::most_dense_side.
[[nodiscard]] std::unique_ptr<DenseBrancher> dense_brancher(const Covering& covering,
                                                            Instructions instructions);

}  // namespace mfasp
