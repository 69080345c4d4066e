#include "solver/kernel/kernel.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/kernel/ids.hpp"

namespace mfasp {
namespace {

template <typename Key>
void rename(std::vector<Key>& list, const std::vector<Index>& new_index) {
  for (Key& item : list) item = Key(new_index[item]);
  std::erase(list, Key(no_index));
  if (std::ranges::adjacent_find(list, std::greater_equal<>()) != list.end()) sort_unique(list);
}

}  // namespace

Amount Kernel::weight_of(const Need& need) const {
  Amount total = 0;
  for (const VariableId v : need) total += variables[v].weight;
  return total;
}

std::size_t Kernel::option_count() const {
  std::size_t total = 0;
  for (const Piece& piece : pieces) total += piece.options.size();
  return total;
}

double Kernel::share_of_seats() const {
  std::size_t total = 0;
  for (const Piece& piece : pieces) total += piece.seats.size();
  return total == 0 ? 0 : static_cast<double>(total) / static_cast<double>(size());
}

std::size_t Kernel::size() const {
  std::size_t total = variables.size() + capacity.size();
  for (const Reward& reward : rewards) total += 1 + reward.need.size();
  for (const Piece& piece : pieces) {
    total += 1 + piece.seats.size();
    for (const Option& option : piece.options) total += 1 + option.need.size();
  }
  return total;
}

Amount Kernel::magnitude() const {
  Amount total = 1;
  for (const Variable& variable : variables) total += variable.weight;
  for (const Reward& reward : rewards) total += reward.value;
  for (const Piece& piece : pieces) {
    Amount dearest = 0;
    for (const Option& option : piece.options) dearest = std::max(dearest, option.cost);
    total += piece.count * (1 + dearest);
  }
  return total;
}

Amount Kernel::value_step() const {
  // The number of standing pieces is fixed, so only differences between costs matter.
  Amount step = 0;
  for (const Variable& variable : variables) step = std::gcd(step, variable.weight);
  for (const Reward& reward : rewards) step = std::gcd(step, reward.value);
  Amount first_cost = -1;
  for (const Piece& piece : pieces) {
    for (const Option& option : piece.options) {
      if (first_cost < 0) first_cost = option.cost;
      step = std::gcd(step, option.cost - first_cost);
    }
  }
  return std::max<Amount>(step, 1);
}

Amount price(const Piece& piece, const Choice& choice) {
  Amount best = unreachable;
  for (const Option& option : piece.options) {
    if (option.cost < best && within(option.need, choice)) best = option.cost;
  }
  return best;
}

Amount lowest_price(const Piece& piece) {
  Amount best = unreachable;
  for (const Option& option : piece.options) best = std::min(best, option.cost);
  return best;
}

Need row_of(const Piece& piece) {
  Need row;
  for (const Option& option : piece.options) {
    if (!piece.seats.empty() || option.need.size() != 1 ||
        option.cost != piece.options.front().cost) {
      return {};
    }
    row.push_back(option.need[0]);
  }
  sort_unique(row);
  return row;
}

void raise(Kernel& kernel, const Choice& marked) {
  if (std::ranges::count(marked, 1) > 0) {
    std::vector<Index> new_index(marked.size(), no_index);
    ById<VariableId, Variable> kept;
    for (VariableId v; v < marked.size(); ++v) {
      Variable& variable = kernel.variables[v];
      if (marked[v] != 0) {
        kernel.constant += variable.weight;
        kernel.raised.insert(kernel.raised.end(), variable.members.begin(), variable.members.end());
      } else {
        new_index[v] = count_of(kept);
        kept.push_back(std::move(variable));
      }
    }
    kernel.variables = std::move(kept);
    rename_variables(kernel, new_index);
  }

  for (const Reward& reward : kernel.rewards) {
    if (reward.need.empty()) kernel.constant -= reward.value;
  }
  std::erase_if(kernel.rewards, [](const Reward& reward) { return reward.need.empty(); });
}

void rename_variables(Kernel& kernel, const std::vector<Index>& new_index) {
  for (Reward& reward : kernel.rewards) rename(reward.need, new_index);
  for (Piece& piece : kernel.pieces) {
    for (Option& option : piece.options) rename(option.need, new_index);
  }
}

void sweep(Kernel& kernel) {
  std::erase_if(kernel.pieces, [](const Piece& piece) { return piece.count == 0; });

  std::vector<Index> new_index;
  Index kept = 0;
  for (const Amount room : kernel.capacity) {
    new_index.push_back(room > 0 ? kept : no_index);
    if (room > 0) ++kept;
  }
  if (kept == kernel.capacity.size()) return;
  std::erase(kernel.capacity, 0);
  for (Piece& piece : kernel.pieces) {
    rename(piece.seats, new_index);
    if (piece.last_seat < new_index.size()) piece.last_seat = SeatId(new_index[piece.last_seat]);
  }
}

}  // namespace mfasp
