// Counting: the fewest nodes of a multigraph that span so many edges. Edges are called pieces, and
// the nodes that span one serve it. One or two nodes stand for a variable.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"

namespace mfasp {

struct Counting {
  struct Arc {
    Index to;
    Amount pieces;
  };

  /// A choice of x nodes is worth at least base + unit x.
  Amount base = 0;
  Amount unit = 0;
  /// How many pieces must be served.
  Amount wanted = 0;
  Index variable_count = 0;

  std::vector<Index> variable_of{};
  /// The pieces that need a node alone, and those that need it with another.
  std::vector<Amount> alone{};
  std::vector<std::vector<Arc>> arcs{};
  /// The pieces that a node adds to the nodes before it.
  std::vector<Amount> added{};
  /// The most pieces on one arc.
  Amount thickest = 0;

  /// Call this once `alone` and `arcs` are filled. It fills the rest, and numbers the nodes so that
  /// each has the fewest pieces among those up to it. The first x nodes are then a dense set.
  void number_by_peeling();

  [[nodiscard]] Index size() const { return count_of(arcs); }
  /// The most nodes of a choice worth less than `value`.
  [[nodiscard]] Amount most_below(Amount value) const {
    return std::min<Amount>(value > base ? (value - base - 1) / unit : -1, size());
  }
  [[nodiscard]] Choice choice_of(std::span<const Index> nodes) const;
  /// The fewest first nodes that serve enough pieces.
  [[nodiscard]] std::vector<Index> dense_start() const;
};

}  // namespace mfasp
