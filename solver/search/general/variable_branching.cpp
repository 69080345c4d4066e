// Branch and bound on the variables of any kernel, with two bounds.
//
// By price: each open variable's net weight is shared among the pieces that could use it, and the
// greedy seating at those prices is a lower bound.
// By count: the variables that the budget still allows must give an option to enough pieces.
#include "solver/search/general/variable_branching.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// All numbers up to 16 divide it, so a weight is shared among few pieces without loss.
constexpr Amount finest_scale = 720'720;
/// What a node costs for each entry of the kernel, in the steps that the race counts.
constexpr std::size_t steps_per_entry = 8;

/// The most copies of pieces that have an option needing one same pair of variables.
Amount most_per_pair(const Kernel& kernel) {
  std::map<std::pair<Index, Index>, Amount> copies;
  Amount most = 0;
  for (const Piece& piece : kernel.pieces) {
    for (const auto& [cost, need] : piece.options) {
      if (need.size() != 2) continue;
      Amount& same = copies[{need[0], need[1]}];
      same += piece.count;
      most = std::max(most, same);
    }
  }
  return most;
}

class VariableBranching {
 public:
  VariableBranching(const Kernel& kernel, Worker& worker)
      : kernel_(kernel),
        worker_(worker),
        seating_(kernel),
        size_(kernel.size()),
        scale_(kernel.scale(finest_scale)),
        step_(kernel.value_step()),
        lowest_standing_(seating_.lowest_standing_cost()),
        standing_(seating_.standing_count()),
        most_per_pair_(most_per_pair(kernel)),
        in_(kernel.variables.size(), 0),
        allowed_(kernel.variables.size(), 1),
        prices_(kernel.pieces.size()),
        wanted_(kernel.pieces.size()) {}

  Ending run(Goal goal) {
    std::vector<Index> decided;
    for (;;) {
      worker_.step(steps_per_entry * size_);
      if (const Index branch = visit(decided.empty()); branch != no_index) {
        if (goal == Goal::bound) return Ending::gave_up;
        ensure(open(branch), "a variable to branch on is open");
        decided.push_back(branch);
        in_[branch] = 1;
        continue;
      }

      // Back to the last variable that is in S, which is then barred from it.
      while (!decided.empty() && in_[decided.back()] == 0) {
        allowed_[decided.back()] = 1;
        decided.pop_back();
      }
      if (decided.empty()) return Ending::exhausted;
      in_[decided.back()] = 0;
      allowed_[decided.back()] = 0;
    }
  }

 private:
  /// The variable to branch on, or no_index if the node is done.
  Index visit(bool root) {
    Index branch = no_index;
    const Amount paid = spread_rewards(branch);
    const Amount by_price = price_bound(branch);
    if (by_price == unreachable) return no_index;
    if (root) worker_.bound(paid + by_price);
    if (paid + by_price > worker_.best_value() - step_) return no_index;

    if (branch == no_index) {
      worker_.offer(in_, paid + by_price);
      return no_index;
    }
    const Amount budget = worker_.best_value() - step_ - paid - lowest_standing_;
    return enough_options(budget, branch) ? branch : no_index;
  }

  [[nodiscard]] bool open(Index v) const { return in_[v] == 0 && allowed_[v] != 0; }

  /// Sets the net weights of open variables, and returns what is paid whichever of them join S.
  Amount spread_rewards(Index& branch) {
    Amount paid = kernel_.constant;
    net_.clear();
    for (VariableId v; v < in_.size(); ++v) {
      net_.push_back(open(v) ? kernel_.variables[v].weight : 0);
      paid += in_[v] * kernel_.variables[v].weight;
    }

    for (const Reward& reward : kernel_.rewards) {
      if (!within(reward.need, allowed_)) continue;
      Amount rest = reward.value;
      Index last_open = no_index;
      for (const VariableId v : reward.need) {
        const Amount taken = std::min(rest, net_[v]);
        net_[v] -= taken;
        rest -= taken;
        if (open(v)) last_open = v;
      }
      paid -= rest;
      if (rest > 0 && last_open != no_index) branch = last_open;
    }
    return paid;
  }

  /// For each variable, the copies of pieces that have an allowed option which needs it.
  void count_users() {
    users_.assign(in_.size(), 0);
    last_user_.assign(in_.size(), no_index);
    for (PieceId at; at < prices_.size(); ++at) {
      for (const Option& option : kernel_.pieces[at].options) {
        if (!within(option.need, allowed_)) continue;
        for (const VariableId v : option.need) {
          if (last_user_[v] != at) users_[v] += kernel_.pieces[at].count;
          last_user_[v] = at;
        }
      }
    }
  }

  /// Prices each piece at its best allowed option, with each variable at its shared net weight.
  void share_prices() {
    share_.resize(in_.size());
    for (VariableId v; v < in_.size(); ++v) {
      share_[v] = net_[v] * scale_ / std::max<Amount>(1, std::min(users_[v], standing_));
    }

    for (PieceId at; at < prices_.size(); ++at) {
      prices_[at] = unreachable;
      for (const Option& option : kernel_.pieces[at].options) {
        if (!within(option.need, allowed_)) continue;
        Amount total = option.cost * scale_;
        for (const VariableId v : option.need) total += share_[v];
        if (total >= prices_[at]) continue;
        prices_[at] = total;
        wanted_[at] = &option;
      }
    }
  }

  /// The bound by price. It proposes the most used open variable that a standing piece wants.
  Amount price_bound(Index& branch) {
    count_users();
    share_prices();
    const Amount total = seating_.standing_cost(prices_);
    if (total == unreachable) return unreachable;

    for (PieceId at; at < prices_.size(); ++at) {
      if (seating_.standing(at) == 0) continue;
      for (const VariableId v : wanted_[at]->need) {
        if (open(v) && (branch == no_index || users_[v] > users_[branch])) branch = v;
      }
    }
    return (total + scale_ - 1) / scale_;
  }

  /// How many open variables `budget` can pay for, at most.
  [[nodiscard]] Amount affordable(Amount budget) {
    sorted_.clear();
    for (VariableId v; v < in_.size(); ++v) {
      if (open(v)) sorted_.push_back(net_[v]);
    }
    std::ranges::sort(sorted_);
    Amount count = 0;
    for (const Amount weight : sorted_) {
      budget -= weight;
      if (budget < 0) break;
      ++count;
    }
    return count;
  }

  /// How many copies of the pieces that have no option in S yet can get no seat.
  Amount count_shortfall() {
    stuck_.clear();
    for (PieceId at; at < prices_.size(); ++at) {
      if (price(kernel_.pieces[at], in_) == unreachable) stuck_.push_back(at);
    }
    seating_.flow().clear();
    seating_.flow().offer(stuck_);
    return seating_.standing_count();
  }

  /// Credits each stuck piece in equal parts to the variables that each of its options lacks, if
  /// those are at most `most`.
  void credit_stuck_pieces(Amount most) {
    gain_.assign(in_.size(), 0);
    pair_gain_.assign(in_.size(), 0);
    for (const Index at : stuck_) {
      if (!seating_.flow().crowded(at)) continue;
      const Piece& piece = kernel_.pieces[PieceId(at)];
      for (const auto& [cost, need] : piece.options) {
        const Amount lacking =
            std::ranges::count_if(need, [&](VariableId v) { return in_[v] == 0; });
        if (lacking > most || !within(need, allowed_)) continue;
        auto& gains = lacking == 2 && need.size() == 2 ? pair_gain_ : gain_;
        for (const VariableId v : need) gains[v] += (piece.count * scale_ + lacking - 1) / lacking;
      }
    }
  }

  /// The bound by count. It proposes the open variable with the most credit.
  bool enough_options(Amount budget, Index& branch) {
    const Amount shortfall = count_shortfall();
    if (shortfall == 0) return true;
    const Amount most = affordable(budget);
    credit_stuck_pieces(most);

    sorted_.clear();
    std::pair<Amount, Amount> best{0, 0};
    for (VariableId v; v < in_.size(); ++v) {
      if (!open(v)) continue;
      const Wide partners =
          Wide{std::max<Amount>(most - 1, 0)} * most_per_pair_ * ((scale_ + 1) / 2);
      sorted_.push_back(gain_[v] + static_cast<Amount>(std::min<Wide>(pair_gain_[v], partners)));
      if (const std::pair score(sorted_.back(), pair_gain_[v]); score > best) {
        best = score;
        branch = v;
      }
    }

    std::nth_element(sorted_.begin(), sorted_.begin() + most, sorted_.end(), std::greater<>());
    return std::accumulate(sorted_.begin(), sorted_.begin() + most, Wide{0}) >= shortfall * scale_;
  }

  const Kernel& kernel_;
  Worker& worker_;
  Seating seating_;
  std::size_t size_;
  Amount scale_;
  Amount step_;
  Amount lowest_standing_;
  Amount standing_;
  Amount most_per_pair_;
  /// The variables that are in S, and those that are or may still be.
  Choice in_;
  Choice allowed_;
  std::vector<Amount> prices_;
  std::vector<const Option*> wanted_;
  std::vector<Amount> net_, users_, share_, gain_, pair_gain_, sorted_;
  std::vector<Index> last_user_, stuck_;
};

}  // namespace

Ending search_by_variable_branching(const Kernel& kernel, Goal goal, Worker& worker) {
  return VariableBranching(kernel, worker).run(goal);
}

}  // namespace mfasp
