// Russian doll search. Let most[x] bound the pieces that x nodes serve. It is found for x = 1, 2,
// ... in turn, each time by a search that uses the earlier values. It takes only these steps:
//
// - branch on a node;
// - peel: if x nodes serve T, each takes part in at least T - most[x - 1], so exclude those that
//   cannot;
// - close a branch with r nodes to go, which add at most their r best gains and most[r];
// - or close it by crediting each node with its gain and half of its best r - 1 other arcs;
// - extend: the least of x nodes takes part in at most 2/x of what they serve, and in no more than
//   any node adds to those numbered before it.
#include "solver/search/counting/russian_doll_search.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/index_set.hpp"
#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// What a node costs besides its loops, in the steps that the race counts.
constexpr std::size_t steps_per_node = 20;

class RussianDolls {
 public:
  RussianDolls(const Counting& counting, Worker& worker)
      : counting_(counting),
        worker_(worker),
        densest_(std::ranges::max(counting.added)),
        gain_(counting.size(), 0),
        reach_(counting.alone),
        open_(counting.size()),
        near_(counting.size()) {
    std::vector<Amount> added = counting.added;
    std::ranges::sort(added, std::greater<>());
    std::partial_sum(added.begin(), added.end(), std::back_inserter(cap_));
    for (Index v = 0; v < counting.size(); ++v) {
      open_.insert(v);
      for (const auto [w, pieces] : counting.arcs[v]) reach_[v] += pieces;
    }
  }

  Ending run(Goal goal) {
    const Amount first = std::ranges::max(counting_.alone);
    most_ = {0, first};
    worker_.propose(counting_.choice_of(counting_.dense_start()));
    if (first >= counting_.wanted) return bounded_by(1);

    const Amount largest =
        goal == Goal::bound ? tuning::most_counted_for_bound : tuning::most_counted;
    for (size_ = 2;; ++size_) {
      announce();
      if (size_ > largest) return Ending::gave_up;
      search_size();
      ensure(taken_.empty() && open_.size() == counting_.size(), "a search undoes all its steps");
      if (target_ > counting_.wanted) return bounded_by(size_);
      most_.push_back(std::min(target_ - 1, extended(most_.back(), size_)));
    }
  }

 private:
  /// The optimum is known. The race ends if the set that attains it was accepted.
  Ending bounded_by(Amount size) {
    worker_.bound(counting_.base + counting_.unit * size);
    return Ending::gave_up;
  }

  /// The most that `size` nodes serve, if one node fewer serves at most `before`.
  [[nodiscard]] Amount extended(Amount before, Amount size) const {
    const Wide by_arcs = Wide{before} + most_[1] + Wide{counting_.thickest} * (size - 1);
    const Wide by_average = size > 2 ? Wide{before} * size / (size - 2) : by_arcs;
    return static_cast<Amount>(std::min(
        {by_arcs, by_average, Wide{before + densest_}, Wide{cap_[static_cast<Index>(size)]}}));
  }

  /// Tells the race what follows from `most_`.
  void announce() {
    Amount size = std::ssize(most_) - 1;
    Amount served = most_.back();
    while (served < counting_.wanted) {
      ++size;
      served = extended(served, size);
    }
    worker_.bound(counting_.base + counting_.unit * size);
    worker_.step(static_cast<std::size_t>(size));
  }

  /// The least that `size_` nodes of a solution better than the incumbent serve.
  [[nodiscard]] Amount worth_finding() const {
    Amount served = counting_.wanted;
    for (Amount size = counting_.most_below(worker_.best_value()); size > size_; --size) {
      served -= std::min({2 * served / size, densest_,
                          most_[1] + counting_.thickest * std::min(size - 1, densest_)});
    }
    return served;
  }

  /// Raises `target_` past all that `size_` nodes serve, or past what is wanted.
  void search_size() {
    ceiling_ = std::min(extended(most_.back(), size_), counting_.wanted);
    target_ = std::max(worth_finding(), grow_greedily() + 1);
    for (Index v = counting_.size(); v-- > 0;) peel_from(v, size_);
    visit(0, size_);
    reopen(0);
  }

  /// Adds the best node to the best set of the last size, and returns what they serve.
  Amount grow_greedily() {
    std::vector<Amount> gain = counting_.alone;
    Amount served = 0;
    if (best_.empty()) best_ = {0};
    for (Index at = 0; at < size_; ++at) {
      if (at == best_.size()) {
        best_.push_back(static_cast<Index>(std::ranges::max_element(gain) - gain.begin()));
      }
      served += gain[best_[at]];
      gain[best_[at]] = -unreachable;
      for (const auto [w, pieces] : counting_.arcs[best_[at]]) gain[w] += pieces;
    }

    const Amount by_number =
        std::accumulate(counting_.added.begin(), counting_.added.begin() + size_, Amount{0});
    if (by_number > served) best_ = indices(static_cast<Index>(size_));
    served = std::max(served, by_number);
    if (served >= counting_.wanted) worker_.propose(counting_.choice_of(best_));
    return served;
  }

  [[nodiscard]] Amount least_degree() const { return target_ - most_.back(); }
  /// The most that a node takes part in, if `others` more may join.
  [[nodiscard]] Amount potential(Index v, Amount others) const {
    return gain_[v] + static_cast<Amount>(std::min<Wide>(
                          reach_[v], counting_.alone[v] + Wide{others} * counting_.thickest));
  }

  void close(Index v) {
    if constexpr (slow_checks) ensure(open_.has(v), "only an open node is closed");
    open_.erase(v);
    if (near_.has(v)) near_.erase(v);
    closed_.push_back(v);
    for (const auto [w, pieces] : counting_.arcs[v]) reach_[w] -= pieces;
    work_ += 2 * counting_.arcs[v].size();
  }

  void reopen(std::size_t kept) {
    for (; closed_.size() > kept; closed_.pop_back()) {
      const Index v = closed_.back();
      open_.insert(v);
      if (gain_[v] > 0) near_.insert(v);
      for (const auto [w, pieces] : counting_.arcs[v]) reach_[w] += pieces;
    }
  }

  /// Closes the node, and then every neighbour of a closed node that has too little left.
  void exclude(Index v, Amount left) {
    std::size_t next = closed_.size();
    close(v);
    for (; next < closed_.size(); ++next) {
      for (const auto [w, pieces] : counting_.arcs[closed_[next]]) {
        if (open_.has(w) && potential(w, left - 1) < least_degree()) close(w);
      }
    }
  }
  void peel_from(Index v, Amount left) {
    if (open_.has(v) && potential(v, left - 1) < least_degree()) exclude(v, left);
  }

  void count_in(Index v, Amount sign) {
    for (const auto [w, pieces] : counting_.arcs[v]) {
      gain_[w] += sign * pieces;
      if (!open_.has(w) || near_.has(w) == (gain_[w] > 0)) continue;
      if (sign > 0) {
        near_.insert(w);
      } else {
        near_.erase(w);
      }
    }
    work_ += 2 * counting_.arcs[v].size();
  }

  template <typename Value>
  Wide sum_of_best(const std::vector<Index>& nodes, Amount count, const Value& value) {
    values_.clear();
    for (const Index v : nodes) values_.push_back(value(v));
    work_ += 4 * nodes.size();
    const auto last = values_.begin() + std::min(count, std::ssize(values_));
    std::nth_element(values_.begin(), last, values_.end(), std::greater<>());
    return std::accumulate(values_.begin(), last, Wide{0});
  }

  bool hopeless(Amount served, Amount left) {
    if (open_.size() < left) return true;
    const auto too_weak = [&](Index v) { return potential(v, left) < least_degree(); };
    return std::ranges::any_of(taken_, too_weak) || closed_by_gains(served, left) ||
           closed_by_half_arcs(served, left);
  }

  bool closed_by_gains(Amount served, Amount left) {
    if (left == size_) return false;
    const Wide gains = sum_of_best(near_.items(), left, [&](Index v) { return gain_[v]; });
    return served + most_[static_cast<Index>(left)] + gains < target_;
  }

  bool closed_by_half_arcs(Amount served, Amount left) {
    if (open_.size() > tuning::open_per_near * near_.size() + tuning::spare_open) return false;
    const auto twice_credit = [&](Index v) {
      return gain_[v] + counting_.alone[v] + potential(v, left - 1);
    };
    return 2 * served + sum_of_best(open_.items(), left, twice_credit) < 2 * target_;
  }

  /// The node that gains most; if none gains, the one that reaches most.
  Index choose(Amount left) {
    const std::vector<Index>& pool = near_.size() > 0 ? near_.items() : open_.items();
    work_ += pool.size();
    return std::ranges::max(
        pool, {}, [&](Index v) { return std::pair(gain_[v] + potential(v, left - 1), reach_[v]); });
  }

  void visit(Amount served, Amount left) {
    if (left == 0) {
      if (served < target_) return;
      ensure(std::ssize(taken_) == size_, "a leaf has as many nodes as are sought");
      best_ = taken_;
      target_ = served + 1;
      if (served >= counting_.wanted) worker_.propose(counting_.choice_of(taken_));
      return;
    }

    const std::size_t closed_before = closed_.size();
    while (target_ <= ceiling_ && !hopeless(served, left)) {
      worker_.step(work_);
      work_ = steps_per_node;

      const Index v = choose(left);
      const std::size_t closed_here = closed_.size();
      close(v);
      count_in(v, 1);
      taken_.push_back(v);
      visit(served + gain_[v] + counting_.alone[v], left - 1);
      taken_.pop_back();
      count_in(v, -1);
      reopen(closed_here);
      exclude(v, left);
    }
    reopen(closed_before);
  }

  const Counting& counting_;
  Worker& worker_;
  Amount densest_;
  /// The sum of the x largest of Counting::added.
  std::vector<Amount> cap_{0};
  std::vector<Amount> most_;
  /// The search at hand is for `size_` nodes that serve `target_` or more. It ends past `ceiling_`.
  Amount size_ = 0;
  Amount target_ = 0;
  Amount ceiling_ = 0;
  /// A node's pieces with the taken nodes; and those that it has alone or with open nodes.
  std::vector<Amount> gain_, reach_;
  IndexSet open_;
  /// The open nodes with a gain.
  IndexSet near_;
  std::vector<Index> taken_, closed_, best_;
  std::vector<Amount> values_;
  std::size_t work_ = 0;
};

}  // namespace

Ending search_by_russian_dolls(const Counting& counting, Goal goal, Worker& worker) {
  return RussianDolls(counting, worker).run(goal);
}

}  // namespace mfasp
