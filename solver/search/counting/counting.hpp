// Kernels that ask for enough pieces with small needs. Whatever the seats are, a fixed number of
// pieces stand, and S must hold a need of each. Forgetting which pieces can stand together leaves a
// relaxation: the fewest nodes of a multigraph that span so many edges. A node is one unit of a
// variable's weight, and an edge is the need of a piece.
#pragma once

#include "solver/search/search.hpp"

namespace mfasp {

struct Counting {
  struct Arc {
    Index to;
    Amount pieces;
  };

  /// An S of x nodes is worth at least base + unit x.
  Amount base = 0;
  Amount unit = 0;
  /// How many pieces must have their need in S.
  Amount wanted = 0;
  Index variable_count = 0;

  /// Nodes are numbered so that each has the fewest pieces among those up to it. The first x nodes
  /// are therefore a dense set.
  std::vector<Index> variable_of;
  /// The pieces that need a node alone, and those that need it with another.
  std::vector<Amount> alone;
  std::vector<std::vector<Arc>> arcs;
  /// The pieces that a node adds to the nodes before it.
  std::vector<Amount> added;
  /// The most pieces on one arc.
  Amount thickest = 0;

  [[nodiscard]] Index size() const { return count_of(arcs); }
  /// The most nodes of an S worth less than `value`.
  [[nodiscard]] Amount most_below(Amount value) const {
    return std::min<Amount>(value > base ? (value - base - 1) / unit : -1, size());
  }
  [[nodiscard]] Choice choice_of(std::span<const Index> nodes) const;
  /// The fewest first nodes that serve enough pieces.
  [[nodiscard]] std::vector<Index> dense_start() const;
};

/// Nothing unless there are no rewards, all options cost the same, each piece has one at most, and
/// each need weighs one unit or two.
[[nodiscard]] std::optional<Counting> as_counting(const Kernel& kernel);

/// Refers to `counting`. What it finds need not be a solution of the kernel.
[[nodiscard]] Walker swapping_walker(const Counting& counting, std::uint64_t seed);
/// Returns false if the relaxation's optimum is no solution of the kernel.
bool search_counting(const Counting& counting, Goal goal, Race& race);

}  // namespace mfasp
