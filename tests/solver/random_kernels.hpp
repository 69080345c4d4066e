// Random kernels, and a brute force that tries every S and seating.
#pragma once

#include <algorithm>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/bounds.hpp"

namespace mfasp {

inline Amount best_seating(const Kernel& kernel, const Choice& choice, std::vector<Amount>& room,
                           PieceId at, Amount copy) {
  if (at == kernel.pieces.size()) return 0;
  const Piece& piece = kernel.pieces[at];
  if (copy == piece.count) return best_seating(kernel, choice, room, PieceId(at + 1), 0);
  Amount best = price(piece, choice);
  if (best < unreachable) {
    best = std::min(unreachable, best + best_seating(kernel, choice, room, at, copy + 1));
  }
  for (const SeatId seat : piece.seats) {
    if (--room[seat] >= 0) best = std::min(best, best_seating(kernel, choice, room, at, copy + 1));
    ++room[seat];
  }
  return best;
}

inline Amount brute_value(const Kernel& kernel, const Choice& choice) {
  std::vector<Amount> room = kernel.capacity;
  Amount value = best_seating(kernel, choice, room, PieceId(), 0);
  if (value == unreachable) return value;
  for (VariableId v; v < choice.size(); ++v) value += choice[v] * kernel.variables[v].weight;
  for (const Reward& reward : kernel.rewards) {
    value -= within(reward.need, choice) ? reward.value : 0;
  }
  return kernel.constant + value;
}

inline Incumbent brute_force(const Kernel& kernel) {
  Incumbent best;
  Choice choice(kernel.variables.size());
  for (unsigned mask = 0; mask < 1U << choice.size(); ++mask) {
    for (VariableId v; v < choice.size(); ++v) choice[v] = (mask >> v & 1) != 0 ? 1 : 0;
    if (const Amount value = brute_value(kernel, choice); value < best.value) {
      best = {choice, value};
    }
  }
  return best;
}

template <typename Key = VariableId>
std::vector<Key> some_of(Random& random, Index count, Index least, Index most) {
  std::vector<Key> need;
  for (Index size = random.between(least, most); size > 0 && count > 0; --size) {
    need.emplace_back(random.below(count));
  }
  sort_unique(need);
  return need;
}

inline Kernel random_kernel(Random& random, bool hitting = false) {
  Kernel kernel;
  const Index n = random.between(1, hitting ? 8 : 5);
  for (VariableId v; v < n; ++v) kernel.variables.push_back({random.between(1, 3), {v}});
  for (Index left = hitting ? 0 : random.below(4U); left > 0; --left) {
    kernel.capacity.push_back(random.between(1, 2));
  }
  for (Index left = hitting ? 0 : random.below(4U); left > 0; --left) {
    kernel.rewards.push_back({random.between(1, 2), some_of(random, n, 1, 3)});
  }
  for (Index left = random.between(1, hitting ? 12 : 5); left > 0; --left) {
    Piece piece{random.between(1, 2), {}, some_of<SeatId>(random, count_of(kernel.capacity), 0, 2)};
    for (Index options = random.between(1, hitting ? 6 : 3); options > 0; --options) {
      piece.options.push_back(
          {hitting ? 1 : random.below(5), some_of(random, n, hitting ? 1 : 0, hitting ? 1 : 3)});
    }
    kernel.pieces.push_back(piece);
  }
  return kernel;
}

}  // namespace mfasp
