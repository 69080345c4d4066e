// Local search by ruin and repair. A few variables leave S; greedy steps, at prices that share each
// variable's weight among the pieces that want it, make S feasible again; what has become redundant
// is dropped. A result that is no worse replaces the current one.
#include "solver/search/general/ruin_and_repair.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rewards.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/local_search.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

class RuinAndRepair {
 public:
  RuinAndRepair(const Kernel& kernel, const Choice& start, std::uint64_t seed)
      : kernel_(kernel),
        seating_(kernel),
        net_(net_weights(kernel)),
        size_(kernel.size()),
        scale_(kernel.scale(finest_scale)),
        random_(seed),
        best_{start, seating_.value(start)},
        prices_(kernel.pieces.size()),
        wanted_(kernel.pieces.size()) {
    Lists needs;
    for (const Piece& piece : kernel.pieces) {
      Need all;
      for (const Option& option : piece.options) {
        all.insert(all.end(), option.need.begin(), option.need.end());
      }
      sort_unique(all);
      needs.add_list(all);
    }
    pieces_with_ = needs.transposed(count_of(kernel.variables));

    needs = {};
    for (const Reward& reward : kernel.rewards) needs.add_list(reward.need);
    rewards_with_ = needs.transposed(count_of(kernel.variables));
  }

  Incumbent run_briefly(const Stop& stop) {
    best_.exact_bound = kernel_.constant - net_.unspread + seating_.lowest_standing_cost();

    const bool hasty = size_ >= tuning::least_hasty_size;
    const std::size_t rounds =
        hasty ? 1 : tuning::first_rounds + tuning::rounds_per_variable * best_.choice.size();
    for (std::size_t round = 0; round < rounds && !best_.proved(); ++round) {
      try_once(round > 0, hasty ? Stop(0) : stop);
      if (work_ > tuning::most_first_work(size_) || stop.requested()) break;
    }
    return best_;
  }

  std::optional<Choice> run(Amount to_beat, std::size_t steps) {
    granted_ += steps / step_length;
    while (work_ < granted_) {
      if (size_ < tuning::least_hasty_size) {
        try_once(true, Stop());
      } else {
        try_one_pass();
      }
    }
    if (best_.value >= to_beat) return std::nullopt;
    return best_.choice;
  }

 private:
  /// The most parts into which a unit of weight is cut when it is shared.
  static constexpr Amount finest_scale = 1 << 12;
  /// A step of this search takes as long as so many of those that the race counts.
  static constexpr std::size_t step_length = 4;

  void try_once(bool ruined, const Stop& haste) {
    Choice trial = best_.choice;
    if (ruined) ruin(trial);
    while (!repair(trial, haste)) {
    }
    conclude(std::move(trial));
  }

  /// On a large kernel a whole try would keep the race from its time limit, so it comes in parts.
  void try_one_pass() {
    if (!unfinished_) {
      unfinished_ = best_.choice;
      ruin(*unfinished_);
    }
    if (!repair(*unfinished_, Stop())) return;
    conclude(std::move(*unfinished_));
    unfinished_.reset();
  }

  void conclude(Choice trial) {
    trial = crown_over(kernel_, trial);
    prune(trial);
    if (trial == best_.choice) return;
    if (const Amount value = seating_.value(trial); value <= best_.value) {
      best_.choice = std::move(trial);
      best_.value = value;
    }
  }

  void ruin(Choice& choice) {
    const std::vector<Index> chosen = members_of(choice);
    if (chosen.empty() || random_.chance(1, tuning::fresh_start_odds)) {
      // A fresh start around one variable reaches solutions far from the current one.
      if (chosen.size() < tuning::small_choice) std::ranges::fill(choice, 0);
      if (!choice.empty()) choice[random_.below(choice.size())] = 1;
      return;
    }
    for (Index count = random_.between(1, tuning::most_ruined); count > 0; --count) {
      choice[random_.pick(chosen)] = 0;
    }
  }

  /// Prices each piece at its best option, with missing variables at their shared weight.
  void share_prices(const Choice& choice) {
    std::vector<Amount> share(choice.size(), 0);
    std::vector<char> open(kernel_.pieces.size());
    for (PieceId at; at < open.size(); ++at) {
      const Piece& piece = kernel_.pieces[at];
      open[at] = price(piece, choice) > lowest_price(piece) ? 1 : 0;
    }

    for (VariableId v; v < choice.size(); ++v) {
      if (choice[v] != 0) continue;
      Amount demand = 0;
      for (const Index at : pieces_with_[v]) demand += open[at] * kernel_.pieces[PieceId(at)].count;
      const Amount weight = net_.of[v] + kernel_.variables[v].weight;
      // The mean of the net and the whole weight, and at random up to a quarter more.
      const Amount factor = scale_ / 2 + random_.below((scale_ + 7) / 8);
      share[v] = 1 + weight * factor / std::max<Amount>(demand, 1);
    }

    for (PieceId at; at < open.size(); ++at) {
      prices_[at] = unreachable;
      for (const Option& option : kernel_.pieces[at].options) {
        Amount total = option.cost * scale_;
        for (const VariableId v : option.need) total += share[v];
        if (total >= prices_[at]) continue;
        prices_[at] = total;
        wanted_[at] = &option;
      }
    }
  }

  /// Serves some of the pieces that stand without their option. Returns true if there were none.
  bool repair(Choice& choice, const Stop& haste) {
    work_ += 3 * size_;
    share_prices(choice);
    const Amount standing_cost = seating_.standing_cost(prices_);
    ensure(standing_cost != unreachable, "a kernel has a solution");

    std::vector<std::pair<Amount, PieceId>> waiting;
    for (PieceId at; at < prices_.size(); ++at) {
      if (seating_.standing(at) > 0 && !within(wanted_[at]->need, choice)) {
        waiting.emplace_back(prices_[at] - wanted_[at]->cost * scale_, at);
      }
    }
    if (waiting.empty()) return true;

    // Serving a fixed share at a time keeps the number of passes logarithmic.
    std::ranges::sort(waiting);
    if (!haste.requested()) waiting.resize(1 + waiting.size() / tuning::serving_odds(size_));
    for (const auto& [extra, at] : waiting) {
      const Option& option = *wanted_[at];
      if (price(kernel_.pieces[at], choice) <= option.cost) continue;
      for (const VariableId v : option.need) choice[v] = 1;
    }
    return false;
  }

  /// Drops variables that the standing pieces can do without.
  void prune(Choice& choice) {
    work_ += 4 * size_;
    for (PieceId at; at < prices_.size(); ++at) prices_[at] = price(kernel_.pieces[at], choice);
    seating_.standing_cost(prices_);
    for (const Index v : random_.permutation(choice.size())) {
      if (choice[v] != 0 && can_leave(choice, VariableId(v))) choice[v] = 0;
    }
  }

  /// Whether S is no worse without v, with the seating as it is. `choice` ends as it began.
  bool can_leave(Choice& choice, VariableId v) const {
    Amount saving = kernel_.variables[v].weight;
    for (const Index at : rewards_with_[v]) {
      if (within(kernel_.rewards[at].need, choice)) saving -= kernel_.rewards[at].value;
    }

    for (const Index user : pieces_with_[v]) {
      const PieceId at(user);
      if (saving < 0) return false;
      if (seating_.standing(at) == 0) continue;
      const Amount before = price(kernel_.pieces[at], choice);
      choice[v] = 0;
      const Amount after = price(kernel_.pieces[at], choice);
      choice[v] = 1;
      if (after == unreachable) return false;
      saving -= (after - before) * seating_.standing(at);
    }
    return saving >= 0;
  }

  const Kernel& kernel_;
  Seating seating_;
  NetWeights net_;
  std::size_t size_;
  Amount scale_;
  std::size_t work_ = 0;
  std::size_t granted_ = 0;
  Random random_;
  Incumbent best_;
  std::optional<Choice> unfinished_;
  Lists pieces_with_;
  Lists rewards_with_;
  std::vector<Amount> prices_;
  std::vector<const Option*> wanted_;
};

}  // namespace

Incumbent ruin_and_repair_briefly(const Kernel& kernel, const Choice& start, const Stop& stop) {
  return RuinAndRepair(kernel, start, 1).run_briefly(stop);
}

LocalSearch ruin_and_repair(const Kernel& kernel, const Choice& start, std::uint64_t seed) {
  return make_local_search<RuinAndRepair>(kernel, start, seed + 1);
}

}  // namespace mfasp
