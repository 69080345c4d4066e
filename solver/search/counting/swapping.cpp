// Tabu search on sets of one node fewer than the best solution. A step adds the node that serves
// most and drops the one that serves least. When that stalls, a new set grows around one node.
#include "core/random.hpp"
#include "solver/search/counting/counting.hpp"

namespace mfasp {
namespace {

class Swapping {
 public:
  Swapping(const Counting& counting, std::uint64_t seed)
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

  std::optional<Choice> walk(Amount to_beat, std::size_t steps) {
    most_ = std::min(most_, counting_.most_below(to_beat));
    std::vector<Index> found;
    for (granted_ += steps; work_ < granted_ && most_ > 0; ++clock_) {
      if (served_ >= counting_.wanted && in_.size() <= most_) {
        found = in_.items();
        work_ += found.size();
        most_ = in_.size() - 1;
        record_ = 0;
      }
      step();
    }
    return found.empty() ? std::nullopt : std::optional(counting_.choice_of(found));
  }

 private:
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
      if ((gain_[w] -= pieces) == 0 && near_.has(w)) near_.erase(w);
    }
    work_ += 3 * counting_.arcs[v].size() + 10;
  }

  /// A random one of the candidates with the greatest gain times `sign` that are not tabu.
  Index best_of(const IndexSet& candidates, Amount sign) {
    work_ += 2 * candidates.items().size();
    ties_.clear();
    Amount best = -unreachable;
    for (const Index v : candidates.items()) {
      if (sign * gain_[v] < best || free_at_[v] > clock_) continue;
      if (sign * gain_[v] > std::exchange(best, sign * gain_[v])) ties_.clear();
      ties_.push_back(v);
    }
    const std::vector<Index>& pool = ties_.empty() ? candidates.items() : ties_;
    return pool[random_.roughly_below(count_of(pool))];
  }

  /// Half of the time from the dense end of the numbering, with every scale as likely as another.
  Index any_outsider() {
    for (;;) {
      const Index range =
          counting_.size() >>
          (random_.chance(1, 2) ? 0 : random_.below(std::bit_width(counting_.size())));
      if (const Index v = random_.roughly_below(range); !in_.has(v)) return v;
    }
  }

  void step() {
    if (in_.size() > most_ || in_.size() == counting_.size()) {
      const Index v = best_of(in_, -1);
      drop(v);
      free_at_[v] = clock_ + 4 + random_.roughly_below(12);
    } else if (in_.size() == most_ && clock_ > record_at_ + patience_) {
      start_anew();
    } else {
      if (served_ > record_ || in_.size() < most_) {
        record_ = served_;
        record_at_ = clock_;
      }
      const Index v = near_.size() > 0 ? best_of(near_, 1) : any_outsider();
      add(v);
      free_at_[v] = clock_ + 2 + random_.roughly_below(6);
    }
  }

  /// Short and long walks alternate: sparse graphs need many starts, and dense ones patience.
  void start_anew() {
    while (in_.size() > 0) drop(in_.items().back());
    add(any_outsider());
    record_ = 0;
    patience_ = static_cast<std::uint64_t>(2 * most_ + 8)
                << std::min(std::countr_zero(++starts_), 10);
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
  Amount record_ = 0;
  std::uint64_t record_at_ = 0;
  std::uint64_t patience_ = 100;
  std::uint64_t starts_ = 0;
  std::uint64_t clock_ = 0;
  std::size_t work_ = 0;
  std::size_t granted_ = 0;
};

}  // namespace

Walker swapping_walker(const Counting& counting, std::uint64_t seed) {
  return make_walker<Swapping>(counting, seed);
}

}  // namespace mfasp
