// Merge. Variables that occur in exactly the same needs are worth nothing apart, so they become one
// of their total weight, and a variable in no need is dropped. Seats open to the same pieces, equal
// pieces and rewards with equal needs add up in the same way.
#include "solver/kernel/rules/merge.hpp"

#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {
namespace {

void merge_variables(Kernel& kernel) {
  Lists needs;
  for (const Reward& reward : kernel.rewards) needs.add_list(reward.need);
  for (const Piece& piece : kernel.pieces) {
    for (const Option& option : piece.options) needs.add_list(option.need);
  }
  const Lists uses = needs.transposed(count_of(kernel.variables));
  const Classes classes = group_equal(uses);

  std::vector<Index> new_index(uses.size(), no_index);
  ById<VariableId, Variable> merged;
  for (VariableId v; v < uses.size(); ++v) {
    if (uses[v].empty()) continue;
    const Index first = classes.first_member[classes.class_of[v]];
    Variable& variable = kernel.variables[v];
    if (first == v) {
      new_index[v] = count_of(merged);
      merged.push_back(std::move(variable));
    } else {
      Variable& into = merged[VariableId(new_index[first])];
      into.weight += variable.weight;
      into.members.insert(into.members.end(), variable.members.begin(), variable.members.end());
    }
  }
  kernel.variables = std::move(merged);
  rename_variables(kernel, new_index);
}

void merge_rewards(Kernel& kernel) {
  Lists needs;
  for (const Reward& reward : kernel.rewards) needs.add_list(reward.need);
  const Classes classes = group_equal(needs);
  for (Index at = 0; at < needs.size(); ++at) {
    const Index first = classes.first_member[classes.class_of[at]];
    if (first != at) kernel.rewards[first].value += std::exchange(kernel.rewards[at].value, 0);
  }
  std::erase_if(kernel.rewards, [](const Reward& reward) { return reward.value == 0; });
}

void merge_seats(Kernel& kernel) {
  Lists seats;
  for (const Piece& piece : kernel.pieces) seats.add_list(piece.seats);
  const Lists guests = seats.transposed(count_of(kernel.capacity));
  const Classes classes = group_equal(guests);
  for (SeatId seat; seat < guests.size(); ++seat) {
    const SeatId first(classes.first_member[classes.class_of[seat]]);
    if (guests[seat].empty()) kernel.capacity[seat] = 0;
    if (first != seat) kernel.capacity[first] += std::exchange(kernel.capacity[seat], 0);
  }
  for (Piece& piece : kernel.pieces) {
    if (piece.last_seat >= guests.size()) continue;
    piece.last_seat = SeatId(classes.first_member[classes.class_of[piece.last_seat]]);
  }
  sweep(kernel);
}

void merge_pieces(Kernel& kernel) {
  Lists descriptions;
  for (Piece& piece : kernel.pieces) {
    sort_unique(piece.options);
    descriptions.add(count_of(piece.options));
    for (const Option& option : piece.options) {
      descriptions.add(static_cast<Index>(option.cost >> 32));
      descriptions.add(static_cast<Index>(option.cost));
      for (const VariableId v : option.need) descriptions.add(v);
      descriptions.add(no_index);
    }
    descriptions.add_list(piece.seats);
  }

  const Classes classes = group_equal(descriptions);
  for (PieceId at; at < descriptions.size(); ++at) {
    const PieceId first(classes.first_member[classes.class_of[at]]);
    if (first != at) kernel.pieces[first].count += std::exchange(kernel.pieces[at].count, 0);
  }
  sweep(kernel);
}

}  // namespace

void merge_twins(Kernel& kernel, const Stop& stop) {
  for (const auto merge : {merge_variables, merge_rewards, merge_seats, merge_pieces}) {
    merge(kernel);
    stop.throw_if_requested();
  }
}

}  // namespace mfasp
