#include "experiments/benchmark/attacks/greedy.hpp"

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "core/index.hpp"
#include "core/index_set.hpp"
#include "core/stop.hpp"
#include "experiments/benchmark/attacks/cover_attempts.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp::attacks {
namespace {

/// Tabu search for the most elements that one set fewer than the best cover reaches. Unlike our
/// local search it does not weigh elements, which suits sources where all are alike.
class Swaps {
 public:
  explicit Swaps(CoverAttempts& attempts)
      : all_(attempts),
        in_(attempts.sets.size()),
        times_(attempts.sets_with.size(), 0),
        holder_(times_),
        score_(attempts.sets.size()),
        free_at_(score_.size(), 0),
        uncovered_(times_.size()) {
    for (Index set = 0; set < score_.size(); ++set) {
      score_[set] = static_cast<int>(all_.sets[set].size());
    }
    for (const Index set : all_.best) flip(set);
  }

  void run() {
    const std::vector<Index> every = indices(score_.size());
    for (; clock_ % 64 != 0 || !all_.over(); ++clock_) {
      if (uncovered_ == 0 && in_.size() < all_.best.size()) all_.offer(in_.items());
      const bool drop = in_.size() >= all_.best.size() || uncovered_ == 0;
      const Index set = drop ? best_of(in_.items()) : best_of(every);
      flip(set);
      free_at_[set] = clock_ + 2 + all_.random.roughly_below(drop ? 40 : 8);
    }
  }

 private:
  /// A score is what adding a set would cover, or less than 0 by what dropping it would lose.
  Index best_of(const std::vector<Index>& candidates) {
    Index best = candidates[0];
    int top = std::numeric_limits<int>::min();
    Index ties = 0;
    for (const Index set : candidates) {
      if (score_[set] < top || free_at_[set] > clock_) continue;
      ties = score_[set] > top ? 1 : ties + 1;
      top = score_[set];
      if (all_.random.roughly_below(ties) == 0) best = set;
    }
    return best;
  }

  void flip(Index set) {
    const bool adding = !in_.has(set);
    const int sign = adding ? 1 : -1;
    const int before = score_[set];
    adding ? in_.insert(set) : in_.erase(set);
    for (const Index element : all_.sets[set]) {
      const Index others = adding ? times_[element]++ : --times_[element];
      if (others == 1) score_[adding ? holder_[element] : holder_[element] ^ set] += sign;
      holder_[element] ^= set;
      if (others > 0) continue;
      adding ? --uncovered_ : ++uncovered_;
      for (const Index other : all_.sets_with[element]) score_[other] -= sign;
    }
    score_[set] = -before;
  }

  CoverAttempts& all_;
  IndexSet in_;
  /// How many chosen sets hold each element, and the exclusive or of their numbers.
  std::vector<Index> times_, holder_;
  std::vector<int> score_;
  std::vector<std::uint64_t> free_at_;
  std::size_t uncovered_;
  std::uint64_t clock_ = 0;
};

}  // namespace

Members greedy(const SetSystem& system, Index planted, const Stop& stop) {
  CoverAttempts attempts(system, planted, stop);
  Swaps(attempts).run();
  return attempts.best;
}

}  // namespace mfasp::attacks
