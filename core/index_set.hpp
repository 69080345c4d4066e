// A subset of 0, 1, 2, ... that changes often.
#pragma once

#include <cstddef>
#include <vector>

#include "core/index.hpp"

namespace mfasp {

/// A list with removal in constant time, which changes its order.
class IndexSet {
 public:
  explicit IndexSet(std::size_t bound) : position_(bound, no_index) {}

  [[nodiscard]] bool has(Index item) const { return position_[item] != no_index; }
  [[nodiscard]] const std::vector<Index>& items() const { return items_; }
  [[nodiscard]] Index size() const { return count_of(items_); }
  void insert(Index item) {
    position_[item] = size();
    items_.push_back(item);
  }
  void erase(Index item) {
    const Index at = position_[item];
    items_[at] = items_.back();
    position_[items_[at]] = at;
    position_[item] = no_index;
    items_.pop_back();
  }

 private:
  std::vector<Index> position_;
  std::vector<Index> items_;
};

}  // namespace mfasp
