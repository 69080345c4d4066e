// The kernel: MFASP with the graph taken out. All amounts are in halves.
//
// Choose a set S of variables (Tutte vertices with y = 1) and seat as many pieces (components of
// G[X]) as the seats (Tutte vertices again) hold. The value is
//
//   constant + the weight of S - the rewards whose need lies in S
//            + for each piece left standing, its cheapest option whose need lies in S.
//
// A Choice says of each variable whether it is in S. A standing piece is one that the matching
// exposes. Rewards are singleton components with y = 0.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "solver/kernel/ids.hpp"

namespace mfasp {

using VariableId = Id<struct Variable>;
using SeatId = Id<struct Seat>;
using PieceId = Id<struct Piece>;
using OptionId = Id<struct Option>;

/// In ascending order.
using Need = std::vector<VariableId>;

struct Variable {
  Amount weight = 0;
  /// The variables of the unreduced kernel that this one stands for.
  std::vector<VariableId> members;
};

struct Reward {
  Amount value = 0;
  Need need;
};

struct Option {
  Amount cost = 0;
  Need need;
  friend auto operator<=>(const Option&, const Option&) = default;
};

struct Piece {
  /// How many identical copies there are.
  Amount count = 1;
  /// A piece without options must be seated.
  ById<OptionId, Option> options;
  /// In ascending order.
  std::vector<SeatId> seats;
  /// Where it sat in a recent seating, if anywhere. The next one starts from there. This is only a
  /// guess, so a rule may leave it stale.
  SeatId last_seat{no_index};
};

struct Kernel {
  ById<VariableId, Variable> variables;
  std::vector<Reward> rewards;
  ById<PieceId, Piece> pieces;
  ById<SeatId, Amount> capacity;
  Amount constant = 0;
  /// Variables of the unreduced kernel that are already in S, and paid for in the constant.
  std::vector<VariableId> raised;

  [[nodiscard]] Amount weight_of(const Need& need) const;
  [[nodiscard]] std::size_t option_count() const;
  /// The number of entries in all its lists: the cost of one pass over the kernel.
  [[nodiscard]] std::size_t size() const;
  /// How much of that size the pieces' lists of seats make up.
  [[nodiscard]] double share_of_seats() const;
  /// At least any count, and any value less the constant.
  [[nodiscard]] Amount magnitude() const;
  /// A number that divides the difference of any two values.
  [[nodiscard]] Amount value_step() const;
  /// The most, up to `wanted`, by which amounts can be multiplied and still be summed.
  [[nodiscard]] Amount scale(Amount wanted) const {
    return std::clamp<Amount>(unreachable / 4 / magnitude(), 1, wanted);
  }
};

[[nodiscard]] inline bool within(const Need& need, const Choice& choice) {
  return std::ranges::all_of(need, [&](VariableId v) { return choice[v] != 0; });
}

/// The cheapest option whose need lies in S, or `unreachable`.
[[nodiscard]] Amount price(const Piece& piece, const Choice& choice);
/// The least cost of any option, or `unreachable`.
[[nodiscard]] Amount lowest_price(const Piece& piece);

/// The variables of a piece that has no seats, and options of one cost that need one variable each.
/// S must hold one of them. Empty for any other piece.
[[nodiscard]] Need row_of(const Piece& piece);

/// Puts the marked variables into S for good, and pays for them.
void raise(Kernel& kernel, const Choice& marked);
/// Renumbers variables in every need. Those mapped to no_index leave the needs.
void rename_variables(Kernel& kernel, const std::vector<Index>& new_index);
/// Removes the pieces with count 0 and the seats with capacity 0.
void sweep(Kernel& kernel);

}  // namespace mfasp
