// Many short lists of indices in two flat arrays, and grouping of equal lists.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "core/index.hpp"

namespace mfasp {

class Lists {
 public:
  /// Appends to the list that the next call of close() ends.
  void add(Index item) { items_.push_back(item); }
  void close() { first_.push_back(items_.size()); }
  template <typename List>
  void add_list(const List& list) {
    items_.insert(items_.end(), list.begin(), list.end());
    close();
  }

  [[nodiscard]] Index size() const { return count_of(first_) - 1; }
  [[nodiscard]] std::size_t total() const { return items_.size(); }
  /// All lists, one after the other.
  [[nodiscard]] const std::vector<Index>& items() const { return items_; }
  [[nodiscard]] std::span<const Index> operator[](Index list) const {
    return {items_.data() + first_[list], items_.data() + first_[list + 1]};
  }
  /// For each item below `item_count`, the lists that hold it, in ascending order.
  [[nodiscard]] Lists transposed(Index item_count) const;
  /// For each label below `label_count`, the positions that bear it. no_index labels nothing.
  [[nodiscard]] static Lists by_label(std::span<const Index> labels, Index label_count);

 private:
  std::vector<std::size_t> first_{0};
  std::vector<Index> items_;
};

/// A partition into classes, numbered in the order of their first members.
struct Classes {
  std::vector<Index> class_of;
  std::vector<Index> first_member;
};

[[nodiscard]] Classes group_equal(const std::vector<std::span<const Index>>& lists);
[[nodiscard]] Classes group_equal(const Lists& lists);

template <typename T>
void sort_unique(std::vector<T>& values) {
  if (!std::is_sorted(values.begin(), values.end())) std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace mfasp
