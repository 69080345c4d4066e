#include "solver/search/general/neighbourhoods.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/assignment.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/elimination/elimination_search.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

class Neighbourhoods {
 public:
  Neighbourhoods(const Kernel& kernel, Worker& worker)
      : kernel_(kernel), worker_(worker), seating_(kernel), random_(worker.seed()) {
    // The variables come first among what a piece touches, and then the seats.
    const Index first_seat = count_of(kernel.variables);
    for (const Piece& piece : kernel.pieces) {
      std::vector<Index> all;
      for (const Option& option : piece.options) {
        all.insert(all.end(), option.need.begin(), option.need.end());
      }
      for (const SeatId seat : piece.seats) all.push_back(first_seat + seat);
      sort_unique(all);
      touched_by_.add_list(all);
    }
    pieces_at_ = touched_by_.transposed(first_seat + count_of(kernel.capacity));

    Lists needs;
    for (const Reward& reward : kernel.rewards) needs.add_list(reward.need);
    rewards_with_ = needs.transposed(first_seat);
  }

  void run() {
    const double usual = worker_.share;
    Amount value = unreachable;
    for (std::size_t vain = 0; vain < tuning::most_vain_rounds; ++vain) {
      if (worker_.best_value() < value) choice_ = worker_.incumbent().choice;
      const Amount before = seating_.value(choice_);
      if (before == unreachable) return;
      worker_.step(tuning::steps_per_pair * kernel_.size());

      solve_groups();
      value = worker_.propose(choice_);
      ensure(value <= before, "solving neighbourhoods never makes a solution worse");
      if (value < before) vain = 0;
      worker_.share = value < before ? usual : tuning::faint_share;
    }
  }

 private:
  /// The kernel of a group, and its variables and seats by their numbers in the whole kernel.
  struct Part {
    Kernel kernel;
    std::map<VariableId, VariableId> variables;
    std::map<SeatId, SeatId> seats;
  };

  /// Notes where each piece sits, and on which variables those that stand rely.
  void note_seating() {
    held_.assign(kernel_.pieces.size(), {});
    for (const Assignment::Link& link : seating_.flow().links()) {
      if (link.flow > 0) held_[link.source].emplace_back(link.sink, link.flow);
    }

    relying_.assign(choice_.size(), 0);
    used_.assign(kernel_.pieces.size(), nullptr);
    for (PieceId at; at < used_.size(); ++at) {
      if (seating_.standing(at) == 0) continue;
      for (const Option& option : kernel_.pieces[at].options) {
        const bool cheaper = used_[at] == nullptr || option.cost < used_[at]->cost;
        if (cheaper && within(option.need, choice_)) used_[at] = &option;
      }
      rely(at, 1);
    }
  }

  void rely(Index piece, Amount change) {
    if (used_[piece] == nullptr) return;
    for (const VariableId v : used_[piece]->need) relying_[v] += change;
  }

  void solve_groups() {
    note_seating();
    grouped_.assign(kernel_.pieces.size(), 0);
    Index solved = 0;
    Index failed = 0;
    for (const Index centre : random_.permutation(kernel_.pieces.size())) {
      if (grouped_[centre] != 0) continue;
      const std::vector<Index> group = group_around(centre);
      const bool exact = solve(group);
      if (group.size() == group_size_) ++(exact ? solved : failed);
    }

    const std::size_t change = 1 + group_size_ / tuning::group_change_odds;
    if (failed * tuning::failing_group_odds <= solved) {
      group_size_ = std::min(group_size_ + change, kernel_.pieces.size());
    } else if (group_size_ > change) {
      group_size_ -= change;
    }
  }

  /// What many pieces touch says nothing about which of them lie close together.
  std::vector<Index> group_around(Index centre) {
    std::vector<Index> group{centre};
    grouped_[centre] = 1;
    for (std::size_t next = 0; next < group.size(); ++next) {
      for (const Index touched : touched_by_[group[next]]) {
        if (pieces_at_[touched].size() > tuning::longest_local_row) continue;
        for (const Index piece : pieces_at_[touched]) {
          if (group.size() == group_size_) return group;
          if (grouped_[piece] == 0) group.push_back(piece);
          grouped_[piece] = 1;
        }
      }
    }
    return group;
  }

  /// The need without the variables that stay in S anyway. The others join the part.
  Need need_in(Part& part, const Need& need) const {
    Need rest;
    for (const VariableId v : need) {
      if (relying_[v] > 0) continue;
      const auto [entry, added] = part.variables.emplace(v, part.kernel.variables.next_id());
      if (added) part.kernel.variables.push_back({kernel_.variables[v].weight, {}});
      rest.push_back(entry->second);
    }
    sort_unique(rest);
    return rest;
  }

  void add_rewards(Part& part) const {
    std::vector<Index> rewards;
    for (const auto& [v, own] : part.variables) {
      rewards.insert(rewards.end(), rewards_with_[v].begin(), rewards_with_[v].end());
    }
    sort_unique(rewards);

    for (const Index at : rewards) {
      Need need = kernel_.rewards[at].need;
      const auto outside = [&](VariableId v) { return !part.variables.contains(v); };
      std::erase_if(need, [&](VariableId v) { return choice_[v] != 0 && outside(v); });
      if (std::ranges::any_of(need, outside)) continue;
      part.kernel.rewards.push_back({kernel_.rewards[at].value, need_in(part, need)});
    }
  }

  Part part_of(std::span<const Index> group) const {
    Part part;
    for (const Index at : group) {
      for (const auto& [seat, copies] : held_[at]) {
        const auto [entry, added] = part.seats.emplace(seat, part.kernel.capacity.next_id());
        if (added) part.kernel.capacity.push_back(0);
        part.kernel.capacity[entry->second] += copies;
      }
    }

    for (const Index at : group) {
      const Piece& whole = kernel_.pieces[PieceId(at)];
      Piece piece{whole.count, {}, {}};
      for (const Option& option : whole.options) {
        piece.options.push_back({option.cost, need_in(part, option.need)});
      }
      for (const SeatId seat : whole.seats) {
        if (part.seats.contains(seat)) piece.seats.push_back(part.seats.at(seat));
      }
      sort_unique(piece.seats);
      part.kernel.pieces.push_back(std::move(piece));
    }
    add_rewards(part);
    return part;
  }

  /// Returns whether the group was narrow enough.
  bool solve(std::span<const Index> group) {
    for (const Index piece : group) rely(piece, -1);
    const Part part = part_of(group);
    Choice present(part.kernel.variables.size());
    for (const auto& [v, own] : part.variables) present[own] = choice_[v];

    const EliminationResult result =
        eliminate_if_narrow(part.kernel, Seating(part.kernel).value(present),
                            tuning::neighbourhood_rows, random_.next(), worker_);
    if (result.choice) {
      for (const auto& [v, own] : part.variables) choice_[v] = (*result.choice)[own];
    }

    // The group may now rely on any variable of S that it touches.
    for (const Index piece : group) {
      for (const Index v : touched_by_[piece]) {
        if (v < choice_.size()) relying_[v] += choice_[v];
      }
    }
    return result.exact;
  }

  const Kernel& kernel_;
  Worker& worker_;
  Seating seating_;
  Random random_;
  Lists touched_by_;
  Lists pieces_at_;
  Lists rewards_with_;
  std::size_t group_size_ = tuning::first_group_size;

  Choice choice_;
  Choice grouped_;
  /// For each piece, its places at the seats, and its option if any copy stands.
  std::vector<std::vector<std::pair<SeatId, Amount>>> held_;
  std::vector<const Option*> used_;
  /// Positive for a variable that must stay in S for the rest of the round.
  std::vector<Amount> relying_;
};

}  // namespace

Ending search_neighbourhoods(const Kernel& kernel, Worker& worker) {
  Neighbourhoods(kernel, worker).run();
  return Ending::gave_up;
}

}  // namespace mfasp
