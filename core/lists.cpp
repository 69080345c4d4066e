#include "core/lists.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"

namespace mfasp {

Lists Lists::transposed(Index item_count) const {
  Lists result;
  // Shifted by one more than usual, so that filling moves each start into its final place.
  result.first_.assign(std::size_t{item_count} + 2, 0);
  for (const Index item : items_) ++result.first_[item + 2];
  std::partial_sum(result.first_.begin(), result.first_.end(), result.first_.begin());
  result.items_.resize(items_.size());
  for (Index list = 0; list < size(); ++list) {
    for (const Index item : (*this)[list]) result.items_[result.first_[item + 1]++] = list;
  }
  result.first_.pop_back();
  return result;
}

Lists Lists::by_label(std::span<const Index> labels, Index label_count) {
  Lists result;
  result.first_.assign(std::size_t{label_count} + 2, 0);
  for (const Index label : labels) {
    if (label != no_index) ++result.first_[label + 2];
  }
  std::partial_sum(result.first_.begin(), result.first_.end(), result.first_.begin());
  result.items_.resize(result.first_.back());
  for (Index at = 0; at < labels.size(); ++at) {
    if (labels[at] != no_index) result.items_[result.first_[labels[at] + 1]++] = at;
  }
  result.first_.pop_back();
  return result;
}

Classes group_equal(const std::vector<std::span<const Index>>& lists) {
  Classes classes;
  classes.class_of.reserve(lists.size());
  std::vector<Index> table(std::bit_ceil(2 * lists.size() + 1), no_index);
  std::vector<std::uint64_t> class_hash;
  for (const auto list : lists) {
    std::uint64_t hash = list.size();
    for (const Index item : list) hash = std::rotl(hash, 7) + (item + 1) * 0x9E3779B97F4A7C15ULL;
    hash = scramble(hash);
    const auto holds_other = [&](Index found) {
      return found != no_index && (class_hash[found] != hash ||
                                   !std::ranges::equal(lists[classes.first_member[found]], list));
    };
    std::size_t slot = hash & (table.size() - 1);
    while (holds_other(table[slot])) slot = (slot + 1) & (table.size() - 1);
    if (table[slot] == no_index) {
      table[slot] = count_of(class_hash);
      class_hash.push_back(hash);
      classes.first_member.push_back(count_of(classes.class_of));
    }
    classes.class_of.push_back(table[slot]);
  }
  return classes;
}

Classes group_equal(const Lists& lists) {
  std::vector<std::span<const Index>> spans(lists.size());
  for (Index list = 0; list < lists.size(); ++list) spans[list] = lists[list];
  return group_equal(spans);
}

}  // namespace mfasp
