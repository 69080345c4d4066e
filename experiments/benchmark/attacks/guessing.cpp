#include "experiments/benchmark/attacks/guessing.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <ctime>
#include <iterator>
#include <numbers>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/linux/descendants.hpp"
#include "core/milp.hpp"
#include "experiments/benchmark/attacks/cover_attempts.hpp"
#include "experiments/benchmark/attacks/parity.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/source_search.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/milp_process.hpp"

namespace mfasp::attacks {
namespace {

constexpr int belief_rounds = 60;
/// Logarithms of odds stay within this, so that their sums keep some digits of the small ones.
constexpr double surest = 15;

/// No live set meets a guessed one, and the open elements are those in no guessed set.
struct Remaining {
  Members live;
  std::vector<Index> open;
};

/// With more sets for each element, the method cannot succeed, or has too large a basis to keep. By
/// Wendel's theorem, twice as many random sets as elements have a fractional partition of their
/// own. Belief propagation was never seen to succeed above e.
double most_sets_per_element(Finish finish) {
  return finish == Finish::beliefs ? std::numbers::e : 2;
}

/// Of this process, and of its children that have ended.
double processor_seconds() {
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC + seconds_of_children();
}

/// The sets above 1/2 in a fractional partition, by the simplex method.
Members by_exact_lp(const CoverAttempts& all, const Remaining& left) {
  MilpProcess simplex("CBC", [&](const TellMilpNews& tell) {
    MilpTask task{.model = {}, .reported = count_of(left.live)};
    std::vector<std::vector<Milp::Term>> rows(all.sets_with.size());
    for (const Index set : left.live) {
      const Index column = task.model.continuous('s', 0, 1);
      for (const Index element : all.sets[set]) rows[element].push_back({column, 1});
    }
    for (auto& row : rows) task.model.require(std::move(row), Milp::Sense::equal, 1);
    // CBC reports no solution of a model without a whole column.
    task.model.binary('k', 1);
    run_cbc(task, tell);
  });
  Members chosen;
  while (!simplex.ended() && !all.stop.requested()) {
    for (const MilpNews& news : simplex.run_for(0.1)) {
      if (!news.solution) continue;
      for (Index at = 0; at < left.live.size(); ++at) {
        if ((*news.solution)[at] != 0) chosen.push_back(left.live[at]);
      }
      return chosen;
    }
  }
  return chosen;
}

/// The sets that belief propagation takes to be more likely in the partition than not. A set tells
/// each element its odds of being chosen: the product, over its other elements, of 1 over the odds
/// of its rivals there. A common factor changes nothing, so the logarithms are kept around 0.
Members by_beliefs(const CoverAttempts& all, const Remaining& left) {
  Lists sets;
  for (const Index set : left.live) sets.add_list(all.sets[set]);
  std::vector<double> odds(sets.total(), 1);
  std::vector<double> news(sets.total());
  Members chosen;
  for (int round = 0; round < belief_rounds && !all.stop.requested(); ++round) {
    std::vector<double> total(all.sets_with.size(), 0);
    for (Index set = 0, at = 0; set < sets.size(); ++set) {
      for (const Index element : sets[set]) total[element] += odds[at++];
    }

    chosen.clear();
    for (Index set = 0, at = 0; set < sets.size(); ++set) {
      if (2 * odds[at] > total[sets[set][0]]) chosen.push_back(left.live[set]);
      const Index first = at;
      double against = 0;
      for (const Index element : sets[set]) {
        against += news[at] = std::log(std::max(total[element] - odds[at], std::exp(-surest)));
        ++at;
      }
      for (Index own = first; own < at; ++own) news[own] -= against;
    }

    // Going only half way keeps the messages from swinging.
    const double mean =
        std::accumulate(news.begin(), news.end(), 0.0) / static_cast<double>(news.size());
    for (std::size_t at = 0; at < odds.size(); ++at) {
      odds[at] = std::sqrt(odds[at] * std::exp(std::clamp(news[at] - mean, -surest, surest)));
    }
  }
  return chosen;
}

/// Depth-first search for a partition. Given `right`, it tries only the guesses among those.
class Guesser {
 public:
  Guesser(CoverAttempts& attempts, Finish finish, const Members* right = nullptr)
      : all_(attempts), finish_(finish), right_(right) {}

  /// If the finish fails on every sequence, all are tried again with one more guess.
  Effort run() {
    for (Index further = 0; further <= all_.planted && !all_.over(); ++further) {
      lap_ = processor_seconds();
      visit({indices(all_.sets.size()), indices(all_.sets_with.size())}, std::nullopt, further, 1);
    }
    effort_.found = all_.best.size() <= all_.planted;
    return effort_;
  }

 private:
  /// `further` guesses are still to be made once the finish could start. `ways` counts the nodes of
  /// the search at this depth.
  void visit(const Remaining& left, std::optional<ParitySolutions> parity, Index further,
             double ways) {
    std::vector<Index> holders(all_.sets_with.size(), 0);
    for (const Index set : left.live) {
      for (const Index element : all_.sets[set]) ++holders[element];
    }
    if (left.open.empty()) return all_.offer(guessed_);
    const Index rarest =
        std::ranges::min(left.open, {}, [&](Index element) { return holders[element]; });
    if (holders[rarest] == 0) return;

    const bool few_sets =
        count_of(left.live) <= most_sets_per_element(finish_) * count_of(left.open);
    const bool ends_here = few_sets && tries_to_finish(left, parity, further);
    const double now = processor_seconds();
    effort_ = {guessed_.size(), ways,
               effort_.seconds + (ways + 1) / 2 * (now - std::exchange(lap_, now))};
    if (ends_here) return;

    for (const Index guess : all_.sets_with[rarest]) {
      if (all_.over()) return;
      const bool known_wrong = right_ != nullptr && !std::ranges::binary_search(*right_, guess);
      if (known_wrong || !std::ranges::binary_search(left.live, guess)) continue;

      Choice struck(all_.sets.size(), 0);
      for (const Index element : all_.sets[guess]) {
        for (const Index set : all_.sets_with[element]) struck[set] = 1;
      }
      Remaining next{left.live, {}};
      std::erase_if(next.live, [&](Index set) { return struck[set] != 0; });
      std::ranges::set_difference(left.open, all_.sets[guess], std::back_inserter(next.open));
      struck[guess] = 0;
      std::optional<ParitySolutions> narrower;
      if (parity) narrower.emplace(*parity, struck, all_.stop);
      if (narrower && narrower->empty()) continue;

      guessed_.push_back(guess);
      visit(next, std::move(narrower), further, ways * holders[rarest]);
      guessed_.pop_back();
    }
  }

  /// Returns whether no more is to be guessed below this node.
  bool tries_to_finish(const Remaining& left, std::optional<ParitySolutions>& parity,
                       Index& further) {
    std::optional<Members> found;
    if (finish_ == Finish::elimination) {
      if (!parity) parity.emplace(all_.sets, left.live, left.open, all_.stop);
      if (parity->empty()) return true;
      found = parity->only();
    } else if (further > 0) {
      --further;
    } else {
      found = (finish_ == Finish::exact_lp ? by_exact_lp : by_beliefs)(all_, left);
    }
    if (!found) return false;

    found->insert(found->end(), guessed_.begin(), guessed_.end());
    all_.offer(*found);
    return true;
  }

  CoverAttempts& all_;
  Finish finish_;
  const Members* right_;
  Members guessed_;
  Effort effort_;
  double lap_ = 0;
};

}  // namespace

Members guessing(Finish finish, const SetSystem& system, Index planted, const Stop& stop) {
  CoverAttempts attempts(system, planted, stop);
  Guesser(attempts, finish).run();
  return attempts.best;
}

Effort effort_of(Finish finish, const SetSystem& system, const Members& planted, const Stop& stop) {
  CoverAttempts attempts(system, count_of(planted), stop);
  return Guesser(attempts, finish, &planted).run();
}

}  // namespace mfasp::attacks
