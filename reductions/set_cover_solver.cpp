// Set Cover by trying the sets of a rarest uncovered element in turn, raced against CBC. It is
// plain on purpose: it checks the stabilizer solver, and shares no search with it.
#include <queue>

#include "reductions/source_solvers.hpp"

namespace mfasp {
namespace {

constexpr Amount most_searched = 2048;

class Search {
 public:
  Search(const Lists& sets_with, Index set_count, Race& race)
      : sets_with_(sets_with),
        sets_(sets_with.transposed(set_count)),
        race_(race),
        chosen_(set_count, 0),
        barred_(set_count, 0),
        covered_(sets_with.size(), 0) {}

  void start_greedily() {
    std::priority_queue<std::pair<Amount, Index>> queue;
    for (Index set = 0; set < sets_.size(); ++set) queue.emplace(gain(set), set);
    while (!queue.empty()) {
      const auto [promised, set] = queue.top();
      queue.pop();
      if (gain(set) == 0) continue;
      if (gain(set) < promised) {
        queue.emplace(gain(set), set);
      } else {
        change(set, 1);
      }
    }
    race_.offer(chosen_);
    for (const Index set : members_of(chosen_)) change(set, -1);
  }

  void visit(Amount size) {
    if (!race_.keep_going(3 * sets_with_.total())) return;
    Members options;
    Amount uncovered = 0;
    for (Index element = 0; element < covered_.size(); ++element) {
      if (covered_[element] > 0) continue;
      const auto open = [&](Index set) { return barred_[set] == 0; };
      if (uncovered++ > 0 &&
          std::ranges::count_if(sets_with_[element], open) >= std::ssize(options))
        continue;
      options.clear();
      std::ranges::copy_if(sets_with_[element], std::back_inserter(options), open);
    }
    if (uncovered == 0) return race_.offer(chosen_);
    Amount largest = 1;
    for (Index set = 0; set < sets_.size(); ++set) {
      if (barred_[set] == 0) largest = std::max(largest, gain(set));
    }
    const Amount lower = size + (uncovered + largest - 1) / largest;
    if (size == 0) race_.bound(lower);
    std::ranges::stable_sort(options, std::greater<>(), [&](Index set) { return gain(set); });
    for (const Index set : options) {
      if (lower >= race_.best_value()) break;
      change(set, 1);
      visit(size + 1);
      change(set, -1);
      barred_[set] = 1;
    }
    for (const Index set : options) barred_[set] = 0;
  }

 private:
  [[nodiscard]] Amount gain(Index set) const {
    return std::ranges::count_if(sets_[set], [&](Index element) { return covered_[element] == 0; });
  }
  void change(Index set, Amount by) {
    chosen_[set] = by > 0 ? 1 : 0;
    for (const Index element : sets_[set]) covered_[element] += by;
  }

  const Lists& sets_with_;
  Lists sets_;
  Race& race_;
  std::vector<char> chosen_, barred_;
  std::vector<Amount> covered_;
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
  Incumbent best{.choice = {}, .lower_bound = 0};
  Race race(
      best, rules, [&] { return MilpTask{set_cover_model(sets_with, set_count)}; },
      [&](const std::vector<char>& in) -> Amount {
        for (Index element = 0; element < sets_with.size(); ++element) {
          const auto is_in = [&](Index set) { return in[set] != 0; };
          if (std::ranges::none_of(sets_with[element], is_in)) return unreachable;
        }
        return std::ranges::count(in, 1);
      });
  Search search(sets_with, set_count, race);
  search.start_greedily();
  if (best.value > most_searched) {
    race.wait_for_milp();
  } else {
    search.visit(0);
    race.search_ended();
  }
  return {members_of(best.choice), static_cast<Index>(best.lower_bound), race.failure()};
}

}  // namespace mfasp
