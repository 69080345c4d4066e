// Set Cover by taking or barring a set of the rarest uncovered elements, raced against local search
// and CBC. Elements with no open set in common need a set each, and so do the largest sets' worth.
#include <queue>

#include "reductions/source_solvers.hpp"

namespace mfasp {
namespace {

constexpr Index most_levels = 2048;

class Search {
 public:
  Search(const Lists& sets_with, Index set_count)
      : sets_with_(sets_with),
        sets_(sets_with.transposed(set_count)),
        chosen_(set_count, 0),
        barred_(set_count, 0),
        uncovered_(sets_with.size()),
        times_(sets_with.size(), 0),
        used_(set_count, 0) {
    for (Index element = 0; element < sets_with.size(); ++element) {
      uncovered_.insert(element);
      open_sets_.push_back(count_of(sets_with[element]));
    }
    for (Index set = 0; set < set_count; ++set) gain_.push_back(std::ssize(sets_[set]));
  }

  Choice greedy_cover() {
    std::priority_queue<std::pair<Amount, Index>> queue;
    for (Index set = 0; set < sets_.size(); ++set) queue.emplace(gain_[set], set);
    while (uncovered_.size() > 0) {
      const auto [promised, set] = queue.top();
      queue.pop();
      gain_[set] < promised ? queue.emplace(gain_[set], set) : flip(set);
    }
    Choice cover = chosen_;
    for (const Index set : members_of(cover)) flip(set);
    return cover;
  }

  /// Returns false if the tree is too deep.
  bool visit(Race& race, Index size) {
    if (uncovered_.size() == 0) race.offer(chosen_);
    if (uncovered_.size() == 0 || size > most_levels) return size <= most_levels;
    bool complete = true;
    Members barred_here;
    const std::size_t work =
        4 * gain_.size() + 3 * uncovered_.size() * sets_with_.total() / sets_with_.size();
    while (complete && race.keep_going(work)) {
      const Index rarest = std::ranges::min(uncovered_.items(), {},
                                            [&](Index element) { return open_sets_[element]; });
      if (open_sets_[rarest] == 0) break;
      const Amount room = race.best_value() - size;
      const Amount lower = open_sets_[rarest] == 1 ? 1 : sets_needed(open_sets_[rarest], room);
      if (size == 0) race.bound(lower);
      if (lower >= room) break;
      const Index set = std::ranges::max(
          sets_with_[rarest], {}, [&](Index one) { return barred_[one] != 0 ? -1 : gain_[one]; });
      flip(set);
      complete = visit(race, size + 1);
      flip(set);
      flip_bar(barred_here.emplace_back(set));
    }
    for (const Index set : barred_here) flip_bar(set);
    return complete;
  }

 private:
  /// A lower bound, which need not be sharpened past `enough`.
  Amount sets_needed(Index fewest, Amount enough) {
    Amount apart = 0;
    ++round_;
    for (const bool rare : {true, false}) {
      for (const Index element : uncovered_.items()) {
        if ((open_sets_[element] == fewest) != rare) continue;
        const auto shared = [&](Index set) { return used_[set] == round_ && barred_[set] == 0; };
        if (std::ranges::any_of(sets_with_[element], shared)) continue;
        for (const Index set : sets_with_[element]) used_[set] = round_;
        if (++apart == enough) return apart;
      }
    }
    with_gain_.assign(uncovered_.size() + 1, 0);
    for (Index set = 0; set < gain_.size(); ++set)
      with_gain_[static_cast<Index>(gain_[set])] += barred_[set] == 0 ? 1 : 0;
    Amount largest = 0;
    for (Amount gain = uncovered_.size(), rest = gain; rest > 0 && gain > 0; --gain) {
      const Amount there = with_gain_[static_cast<Index>(gain)];
      if (there == 0) continue;
      largest += std::min(there, (rest + gain - 1) / gain);
      rest -= there * gain;
    }
    return std::max(apart, largest);
  }

  void flip(Index set) {
    const bool adding = (chosen_[set] ^= 1) != 0;
    for (const Index element : sets_[set]) {
      if ((adding ? times_[element]++ : --times_[element]) > 0) continue;
      adding ? uncovered_.erase(element) : uncovered_.insert(element);
      for (const Index other : sets_with_[element]) gain_[other] += adding ? -1 : 1;
    }
  }

  void flip_bar(Index set) {
    const bool barring = (barred_[set] ^= 1) != 0;
    for (const Index element : sets_[set]) barring ? --open_sets_[element] : ++open_sets_[element];
  }

  const Lists& sets_with_;
  Lists sets_;
  Choice chosen_, barred_;
  IndexSet uncovered_;
  std::vector<Index> times_, open_sets_;
  std::vector<Amount> gain_, with_gain_;
  std::vector<std::uint64_t> used_;
  std::uint64_t round_ = 0;
};

}  // namespace

Milp set_cover_model(const Lists& sets_with, Index set_count) {
  Milp milp;
  for (Index set = 0; set < set_count; ++set) milp.binary('s', 1);
  for (Index element = 0; element < sets_with.size(); ++element) {
    std::vector<Milp::Term> terms;
    for (const Index set : sets_with[element]) terms.push_back({set, 1});
    milp.require(std::move(terms), Milp::Sense::at_least, 1);
  }
  return milp;
}

SourceOptimum solve_set_cover(const Lists& sets_with, Index set_count, const RaceRules& rules) {
  const auto size_of_cover = [&](const Choice& in) -> Amount {
    for (Index element = 0; element < sets_with.size(); ++element) {
      if (std::ranges::none_of(sets_with[element], [&](Index set) { return in[set] != 0; }))
        return unreachable;
    }
    return std::ranges::count(in, 1);
  };
  Search search(sets_with, set_count);
  Incumbent best{.choice = search.greedy_cover(), .exact_bound = 0};
  best.value = size_of_cover(best.choice);
  Race race(best,
            {size_of_cover, [&](Race& own) { return search.visit(own, 0); },
             [&](const Choice& start, std::uint64_t seed) {
               return set_cover_walker(sets_with, start, seed);
             },
             [&] { return MilpTask{set_cover_model(sets_with, set_count)}; }, 0.1},
            rules);
  race.run();
  return {members_of(best.choice), static_cast<Index>(best.lower_bound()), race.failure()};
}

}  // namespace mfasp
