// Always exposed. Call a piece fixed if its price is the same for every S. If pieces that never
// cost less than a fixed piece already crowd it out, the greedy seating leaves it standing whatever
// S is, so its price moves into the constant. A piece with no seat and one option forces that
// option's need into S. If some piece must stand, so is a variable that every option needs.
#include "solver/kernel/rules/always_exposed.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/stop.hpp"
#include "solver/kernel/frozen_seating.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"

namespace mfasp {
namespace {

Need needed_by_all(const Kernel& kernel) {
  std::optional<Need> common;
  Amount surplus = -std::accumulate(kernel.capacity.begin(), kernel.capacity.end(), Amount{0});
  for (const Piece& piece : kernel.pieces) {
    surplus += piece.count;
    for (const Option& option : piece.options) {
      if (!common) common = option.need;
      std::erase_if(*common,
                    [&](VariableId v) { return !std::ranges::binary_search(option.need, v); });
      if (common->empty()) return {};
    }
  }
  return surplus > 0 ? common.value_or(Need()) : Need();
}

enum class Ties { any, frozen };

void settle(Kernel& kernel, const Stop& stop, Ties ties) {
  Choice forced(kernel.variables.size(), 0);
  for (const VariableId v : needed_by_all(kernel)) forced[v] = 1;
  for (const Piece& piece : kernel.pieces) {
    if (!piece.seats.empty() || piece.options.size() != 1) continue;
    for (const VariableId v : piece.options.front().need) forced[v] = 1;
  }
  raise(kernel, forced);

  const Choice nothing(kernel.variables.size(), 0);
  std::vector<Amount> priority;
  std::vector<char> fixed;
  for (const Piece& piece : kernel.pieces) {
    const Amount lowest = lowest_price(piece);
    fixed.push_back(lowest != unreachable && price(piece, nothing) == lowest ? 1 : 0);
    priority.push_back(2 * lowest + 1 - fixed.back());
  }

  Seating seating(kernel, stop);
  if (ties == Ties::frozen) {
    offer_with_frozen_ties(kernel, priority, seating.flow());
  } else {
    seating.flow().offer_by_priority(priority);
  }
  note_last_seats(kernel, seating.flow());
  for (PieceId at; at < fixed.size(); ++at) {
    if (fixed[at] == 0) continue;
    kernel.constant += seating.standing(at) * lowest_price(kernel.pieces[at]);
    kernel.pieces[at].count -= seating.standing(at);
  }
  sweep(kernel);
}

}  // namespace

void settle_always_exposed(Kernel& kernel, const Stop& stop) { settle(kernel, stop, Ties::any); }

void settle_always_exposed_with_frozen_ties(Kernel& kernel, const Stop& stop) {
  settle(kernel, stop, Ties::frozen);
}

}  // namespace mfasp
