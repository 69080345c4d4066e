// The weighting local search of Gao, Yao, Weise and Li (2015), plainly: drop the set that loses
// least, add the best set of a random uncovered element, and weigh up what stays uncovered.
#include "core/random.hpp"
#include "reductions/source_solvers.hpp"

namespace mfasp {
namespace {

class SetCoverWalker {
 public:
  SetCoverWalker(const Lists& sets_with, const Choice& start, std::uint64_t seed)
      : sets_with_(sets_with),
        sets_(sets_with.transposed(count_of(start))),
        random_(seed),
        chosen_(start.size()),
        uncovered_(sets_with.size()),
        weight_(sets_with.size(), 1),
        times_(sets_with.size(), 0),
        score_(start.size()),
        age_(start.size(), 0),
        may_add_(start.size(), 1) {
    for (Index element = 0; element < sets_with.size(); ++element) uncovered_.insert(element);
    for (Index set = 0; set < sets_.size(); ++set) score_[set] = std::ssize(sets_[set]);
    for (const Index set : members_of(start)) flip(set);
  }

  std::optional<Choice> walk(Amount to_beat, std::size_t steps) {
    std::optional<Choice> found;
    for (work_ = 0; work_ < steps && chosen_.size() > 0;) {
      if (uncovered_.size() == 0 && chosen_.size() < to_beat) {
        found = marks_of(chosen_.items(), sets_.size());
        to_beat = chosen_.size();
      }
      const bool shrink = uncovered_.size() == 0 || chosen_.size() >= to_beat;
      flip(best_of(chosen_.items(), [&](Index set) { return set != last_added_; }));
      if (shrink || uncovered_.size() == 0) continue;
      last_added_ = best_of(sets_with_[random_.pick(uncovered_.items())],
                            [&](Index set) { return may_add_[set] != 0; });
      flip(last_added_);
      for (const Index element : uncovered_.items()) {
        ++weight_[element];
        for (const Index set : sets_with_[element]) ++score_[set];
        work_ += sets_with_[element].size();
      }
    }
    return found;
  }

 private:
  template <typename Allowed>
  Index best_of(std::span<const Index> sets, const Allowed& allowed) {
    work_ += 2 * sets.size();
    return std::ranges::max(
        sets, {}, [&](Index set) { return std::tuple(allowed(set), score_[set], -age_[set]); });
  }

  /// A set's score is the change in covered weight if it is flipped.
  void flip(Index set) {
    const bool adding = !chosen_.has(set);
    const Amount before = score_[set];
    adding ? chosen_.insert(set) : chosen_.erase(set);
    for (const Index element : sets_[set]) {
      const Index others = adding ? times_[element]++ : --times_[element];
      if (others > 1) continue;
      if (others == 0) adding ? uncovered_.erase(element) : uncovered_.insert(element);
      const Amount change = adding == (others == 1) ? weight_[element] : -weight_[element];
      for (const Index other : sets_with_[element]) {
        may_add_[other] = 1;
        if (others == 0 || chosen_.has(other)) score_[other] += change;
      }
      work_ += 2 * sets_with_[element].size();
    }
    score_[set] = -before;
    may_add_[set] = 0;
    age_[set] = ++clock_;
    work_ += sets_[set].size() + 10;
  }

  const Lists& sets_with_;
  Lists sets_;
  Random random_;
  IndexSet chosen_, uncovered_;
  std::vector<Amount> weight_;
  std::vector<Index> times_;
  std::vector<Amount> score_, age_;
  Choice may_add_;
  Index last_added_ = no_index;
  Amount clock_ = 0;
  std::size_t work_ = 0;
};

}  // namespace

Walker set_cover_walker(const Lists& sets_with, const Choice& start, std::uint64_t seed) {
  return make_walker<SetCoverWalker>(sets_with, start, seed);
}

}  // namespace mfasp
