// Tabu search on sets of one node fewer than the best solution. A step adds the node that serves
// most and drops the one that serves least. When that stalls, a new set grows around one node.
#include "solver/search/counting/tabu_search.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/index_set.hpp"
#include "core/random.hpp"
#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/local_search.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

class TabuSearch {
 public:
  TabuSearch(const Counting& counting, std::uint64_t seed)
      : counting_(counting),
        random_(seed),
        gain_(counting.alone),
        free_at_(counting.size(), 0),
        in_(counting.size()),
        near_(counting.size()) {
    for (Index v = 0; v < counting.size(); ++v) {
      if (gain_[v] > 0) near_.insert(v);
    }
    for (const Index v : counting.dense_start()) add(v);
    work_ = 0;
  }

  std::optional<Choice> run(Amount to_beat, std::size_t steps) {
    most_ = std::min(most_, counting_.most_below(to_beat));
    std::vector<Index> found;
    granted_ += steps;
    for (; work_ < granted_ && most_ > 0; ++clock_) {
      if (served_ >= counting_.wanted && in_.size() <= most_) {
        found = in_.items();
        work_ += found.size();
        most_ = in_.size() - 1;
        record_ = 0;
      }
      step();
    }

    if constexpr (slow_checks) check_served();
    if (found.empty()) return std::nullopt;
    return counting_.choice_of(found);
  }

 private:
  void check_served() const {
    Amount twice = 0;
    for (const Index v : in_.items()) twice += gain_[v] + counting_.alone[v];
    ensure(twice == 2 * served_, "the gains of a set count what it serves");
  }

  void make_tabu(Index v, tuning::Tenure tenure) {
    free_at_[v] = clock_ + tenure.least + random_.roughly_below(tenure.spread);
  }

  void add(Index v) {
    if (near_.has(v)) near_.erase(v);
    in_.insert(v);
    served_ += gain_[v];
    for (const auto [w, pieces] : counting_.arcs[v]) {
      if (gain_[w] == 0 && !in_.has(w)) near_.insert(w);
      gain_[w] += pieces;
    }
    work_ += 3 * counting_.arcs[v].size() + 10;
  }

  void drop(Index v) {
    in_.erase(v);
    if (gain_[v] > 0) near_.insert(v);
    served_ -= gain_[v];
    for (const auto [w, pieces] : counting_.arcs[v]) {
      gain_[w] -= pieces;
      if (gain_[w] == 0 && near_.has(w)) near_.erase(w);
    }
    work_ += 3 * counting_.arcs[v].size() + 10;
  }

  /// A random one of the candidates with the greatest gain times `sign` that are not tabu.
  Index best_of(const IndexSet& candidates, Amount sign) {
    work_ += 2 * candidates.items().size();
    ties_.clear();
    Amount best = -unreachable;
    for (const Index v : candidates.items()) {
      const Amount score = sign * gain_[v];
      if (score < best || free_at_[v] > clock_) continue;
      if (score > best) ties_.clear();
      best = score;
      ties_.push_back(v);
    }
    const std::vector<Index>& pool = ties_.empty() ? candidates.items() : ties_;
    return pool[random_.roughly_below(count_of(pool))];
  }

  /// Half of the time from the dense end of the numbering, with every scale as likely as another.
  Index any_outsider() {
    for (;;) {
      Index range = counting_.size();
      if (!random_.chance(1, 2)) range >>= random_.below(std::bit_width(range));
      const Index v = random_.roughly_below(range);
      if (!in_.has(v)) return v;
    }
  }

  void step() {
    if (in_.size() > most_ || in_.size() == counting_.size()) {
      const Index v = best_of(in_, -1);
      drop(v);
      make_tabu(v, tuning::dropped_tenure);
    } else if (in_.size() == most_ && clock_ > record_at_ + patience_) {
      start_anew();
    } else {
      if (served_ > record_ || in_.size() < most_) {
        record_ = served_;
        record_at_ = clock_;
      }
      const Index v = near_.size() > 0 ? best_of(near_, 1) : any_outsider();
      add(v);
      make_tabu(v, tuning::added_tenure);
    }
  }

  /// Short and long runs alternate: sparse graphs need many starts, and dense ones patience.
  void start_anew() {
    while (in_.size() > 0) drop(in_.items().back());
    add(any_outsider());
    record_ = 0;

    ++starts_;
    const int doublings = std::min(std::countr_zero(starts_), tuning::most_doublings);
    patience_ = static_cast<std::uint64_t>(2 * most_ + tuning::spare_patience) << doublings;
  }

  const Counting& counting_;
  Random random_;
  /// The pieces that a node serves together with the set.
  std::vector<Amount> gain_;
  std::vector<std::uint64_t> free_at_;
  IndexSet in_;
  /// The other nodes with a gain.
  IndexSet near_;
  std::vector<Index> ties_;
  Amount served_ = 0;
  Amount most_ = unreachable;
  /// The most that a full set has served since the last start, and when.
  Amount record_ = 0;
  std::uint64_t record_at_ = 0;
  std::uint64_t patience_ = tuning::first_patience;
  std::uint64_t starts_ = 0;
  std::uint64_t clock_ = 0;
  std::size_t work_ = 0;
  std::size_t granted_ = 0;
};

}  // namespace

LocalSearch tabu_search(const Counting& counting, std::uint64_t seed) {
  return make_local_search<TabuSearch>(counting, seed);
}

}  // namespace mfasp
