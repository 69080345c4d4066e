// The way back to S. Each row of a table carries the set of variables that it has put into S. Rows
// have most of those in common, so a set is stored as the union of two earlier ones.
#pragma once

#include <cstddef>
#include <deque>
#include <utility>

#include "core/choice.hpp"
#include "core/index.hpp"

namespace mfasp {

/// A set is a number: no_index for the empty set, v for the variable v alone, or one from unite().
class Trail {
 public:
  explicit Trail(Index variable_count = 0) : variable_count_(variable_count) {}

  [[nodiscard]] Index variable_count() const { return variable_count_; }
  /// The two sets must be disjoint.
  [[nodiscard]] Index unite(Index a, Index b) {
    if (a == no_index) return b;
    if (b == no_index) return a;
    unions_.emplace_back(a, b);
    return variable_count_ + count_of(unions_) - 1;
  }
  /// Puts the variables of the set into `choice`.
  void mark(Index set, Choice& choice) const;
  [[nodiscard]] std::size_t bytes() const { return unions_.size() * sizeof(unions_[0]); }

 private:
  Index variable_count_;
  std::deque<std::pair<Index, Index>> unions_;
};

}  // namespace mfasp
