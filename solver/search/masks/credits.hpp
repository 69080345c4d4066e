// What the open variables of a node can still win of some prizes.
//
// A need is *alive* while none of its variables is barred from S and its prize is not won. If m of
// its variables are open, it credits each of them with 1/m of the prize, rounded up. Whichever open
// variables join S, the prizes that they win are then worth at most the sum of their credits.
//
// The credits of 16 variables are one vector, and each need has a vector that marks its variables.
// A decision adds or subtracts such a vector for each live need that it touches. The credits of
// variables that are no longer open mean nothing, and may wrap around.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "core/index.hpp"
#include "solver/search/masks/mask_kernel.hpp"

namespace mfasp {

inline constexpr Index block_variables = 16;
/// No credit may pass this, with all that the rounding adds.
inline constexpr std::int32_t largest_credit = 0x7FFF;

/// It keeps a stack of nodes, numbered by their level.
template <Index blocks>
class Credits {
 public:
  /// Gives a prize to the node of level 0, in which all variables are open. No need is empty.
  void add(std::int32_t value, std::span<const Mask> needs) {
    // The needs of a prize lie in one group. Counting a prize twice only weakens the bound.
    for (; needs.size() > mask_bits; needs = needs.subspan(mask_bits)) {
      add(value, needs.first(mask_bits));
    }
    if (groups_.empty() || groups_.back().size + needs.size() > mask_bits) {
      groups_.emplace_back();
      needs_.resize(groups_.size() * mask_bits);
    }

    const Index first_share = count_of(shares_);
    const auto longest = static_cast<int>(size_of(std::ranges::max(needs, {}, size_of)));
    shares_.push_back(0);
    for (int m = 1; m <= longest; ++m) {
      shares_.push_back(static_cast<std::uint16_t>((value + m - 1) / m));
    }

    Group& group = groups_.back();
    const Mask siblings = mask_below(count_of(needs)) << group.size;
    for (const Mask variables : needs) {
      Need& need = needs_[needs_.size() - mask_bits + group.size];
      need = {{}, variables, siblings, first_share, value};
      for_each_bit(variables, [&](Index v) {
        need.marks.block[v / block_variables][v % block_variables] = 0xFFFF;
        group.with[v] |= mask_of(group.size);
      });
      add_to(credits_[0], need, share_of(need, variables));
      group.alive[0] |= mask_of(group.size);
      ++group.size;
    }
  }

  [[nodiscard]] bool empty() const { return groups_.empty(); }
  /// The credit of each variable.
  [[nodiscard]] auto at(Index level) const {
    return std::bit_cast<std::array<std::uint16_t, blocks * block_variables>>(credits_[level]);
  }

  /// Makes the node of the next level a copy of this one.
  void copy_down(Index level) {
    credits_[level + 1] = credits_[level];
    for (Group& group : groups_) group.alive[level + 1] = group.alive[level];
  }

  /// Bars some of the open variables from S.
  void bar(Index level, Mask open, Mask barred) {
    Lanes credits = credits_[level];
    const Need* needs = needs_.data();
    for (Group& group : groups_) {
      const Mask dead = group.alive[level] & group.touched_by(barred);
      group.alive[level] &= ~dead;
      for_each_bit(dead, [&](Index at) { add_to(credits, needs[at], -share_of(needs[at], open)); });
      needs += mask_bits;
    }
    credits_[level] = credits;
  }

  /// Puts some of the open variables into S. Returns the value of the prizes that this wins.
  std::int32_t take(Index level, Mask open, Mask taken) {
    const Mask rest = open & ~taken;
    std::int32_t won = 0;
    Lanes credits = credits_[level];
    const Need* needs = needs_.data();
    for (Group& group : groups_) {
      Mask met = 0;
      for_each_bit(group.alive[level] & group.touched_by(taken), [&](Index at) {
        const Need& need = needs[at];
        add_to(credits, need, share_of(need, rest) - share_of(need, open));
        met |= Mask{(need.variables & rest) == 0} << at;
      });

      Mask ended = 0;
      for (Mask left = met; left != 0; left &= ~ended) {
        won += needs[first_of(left)].value;
        ended |= needs[first_of(left)].siblings;
      }
      for_each_bit(group.alive[level] & ended & ~met,
                   [&](Index at) { add_to(credits, needs[at], -share_of(needs[at], rest)); });
      group.alive[level] &= ~ended;
      needs += mask_bits;
    }
    credits_[level] = credits;
    return won;
  }

 private:
  using Block [[gnu::vector_size(2 * block_variables)]] = std::uint16_t;

  struct alignas(sizeof(Block)) Lanes {
    Block block[blocks];  // NOLINT(modernize-avoid-c-arrays): a template would drop the attribute
  };

  struct Need {
    /// All ones for each of its variables.
    Lanes marks;
    Mask variables;
    /// The needs of the same prize, itself among them.
    Mask siblings;
    /// Where the prize's shares for 0, 1, 2, ... open variables are.
    Index first_share;
    std::int32_t value;
  };

  /// Up to 64 needs, so that a set of them is a mask too.
  struct Group {
    [[nodiscard]] Mask touched_by(Mask variables) const {
      Mask touched = 0;
      for_each_bit(variables, [&](Index v) { touched |= with[v]; });
      return touched;
    }

    Index size = 0;
    /// For each variable, the needs that have it.
    std::array<Mask, blocks * block_variables> with{};
    /// For each level.
    std::array<Mask, blocks * block_variables + 1> alive{};
  };

  [[nodiscard]] int share_of(const Need& need, Mask open) const {
    return shares_[need.first_share + size_of(need.variables & open)];
  }

  static void add_to(Lanes& credits, const Need& need, int amount) {
#pragma GCC unroll 4
    for (Index at = 0; at < blocks; ++at) {
      credits.block[at] += need.marks.block[at] & static_cast<std::uint16_t>(amount);
    }
  }

  std::vector<Group> groups_;
  /// Each group has mask_bits places here.
  std::vector<Need> needs_;
  std::vector<std::uint16_t> shares_;
  std::array<Lanes, blocks * block_variables + 1> credits_{};
};

}  // namespace mfasp
