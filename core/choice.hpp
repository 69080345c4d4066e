// A subset of 0, 1, 2, ..., as marks or as a list.
#pragma once

#include "core/basics.hpp"

namespace mfasp {

/// For each thing, whether it is chosen.
using Choice = std::vector<char>;

[[nodiscard]] inline Choice marks_of(const std::vector<Index>& members, std::size_t count) {
  Choice marks(count, 0);
  for (const Index member : members) marks[member] = 1;
  return marks;
}

[[nodiscard]] inline std::vector<Index> members_of(const Choice& marks) {
  std::vector<Index> members;
  for (Index at = 0; at < marks.size(); ++at) {
    if (marks[at] != 0) members.push_back(at);
  }
  return members;
}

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
    position_[items_[at] = items_.back()] = at;
    position_[item] = no_index;
    items_.pop_back();
  }

 private:
  std::vector<Index> position_;
  std::vector<Index> items_;
};

}  // namespace mfasp
