// The bound of the search on masks, and its branching.
//
// Take the inequality of ScaledBranch for one mix t, and put the credits of the variables of B in
// place of its savings and its copies. That can only lower the left side, and makes it a sum. Each
// variable of B adds its *reduced cost*,
//
//   (whole_mix - t) * (its weight - its credit for savings) - t * its credit for copies.
//
// The sum is least if B has just the variables whose reduced cost is negative. If it is positive
// even so, the node is closed. Otherwise it falls short of 0 by some *gap*. A variable whose
// reduced cost is further from 0 than the gap must be on the side that its sign says.
//
// Any mix gives a true bound. The least sum is concave in the mix, and a node's best mix is near
// that of its parent. So one vector tries the mixes around that one, all at once.
#include "solver/search/masks/branch_walk.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/covering/dense/instructions.hpp"
#include "solver/search/masks/credits.hpp"
#include "solver/search/masks/mask_kernel.hpp"
#include "solver/search/masks/scaled_branch.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

constexpr std::int32_t mixes_at_once = 8;
using Mixes [[gnu::vector_size(4 * mixes_at_once)]] = std::int32_t;

/// A lane of 32 bits can stand for a variable in one half of a mask.
constexpr Index half_bits = mask_bits / 2;
constexpr auto single_bits = [] {
  std::array<std::uint32_t, half_bits> bits{};
  for (Index at = 0; at < half_bits; ++at) bits[at] = std::uint32_t{1} << at;
  return bits;
}();

/// A key is a reduced cost with its variable in the low bits, plus this unless the variable is
/// open.
constexpr std::int32_t closed_key = 1 << 30;
static_assert(Amount{whole_mix} * 0xFFFF * mask_bits < closed_key / 2);

struct Node {
  Mask taken = 0;
  Mask open = 0;
  /// Open variables that are decided, but of which the credits do not know yet.
  Mask to_take = 0;
  Mask to_bar = 0;
  std::int32_t budget = 0;
  std::int32_t lacking = 0;
  std::int32_t mix = 0;
  double part = 0;
};

template <Index blocks>
class Walker {
 public:
  Walker(const ScaledBranch& scaled, const MaskBranch& branch) : scaled_(scaled), branch_(branch) {
    for (Index at = 0; at < scaled.savings.values.size(); ++at) {
      savings_.add(static_cast<std::int32_t>(scaled.savings.values[at]),
                   scaled.savings.needs_of(at));
    }
    for (Index at = 0; at < scaled.copies.values.size(); ++at) {
      copies_.add(static_cast<std::int32_t>(scaled.copies.values[at]), scaled.copies.needs_of(at));
    }
    std::ranges::copy(scaled.weights, weights_.begin());
    stack_[0] = {.open = mask_below(count_of(scaled.variables)),
                 .budget = scaled.budget,
                 .lacking = scaled.lacking,
                 .mix = std::min(whole_mix / 2, scaled.last_mix),
                 .part = branch.part};
  }

  BranchWalk run(std::size_t most_nodes) {
    BranchWalk walk;
    Index height = 1;
    for (; height > 0 && walk.nodes < most_nodes && !walk.leaf; ++walk.nodes) {
      const Index level = height - 1;
      carry_out_decisions(level);
      read_credits(level);
      if constexpr (slow_checks) check(stack_[level]);
      const std::int32_t gap = -least_sum(stack_[level]);
      if (gap < 0) {
        --height;
      } else if (stack_[level].open == 0) {
        walk.leaf = branch_of(stack_[level]).taken;
        --height;
      } else if (decide(level, gap)) {
        ++height;
      }
    }

    for (Index level = 0; level < height; ++level) walk.rest.push_back(branch_of(stack_[level]));
    return walk;
  }

 private:
  static constexpr Index width = blocks * block_variables;

  [[nodiscard]] MaskBranch branch_of(const Node& node) const {
    return {branch_.taken | scaled_.unpacked(node.taken | node.to_take),
            scaled_.unpacked(node.open & ~node.to_take & ~node.to_bar), node.part};
  }

  void carry_out_decisions(Index level) {
    Node& node = stack_[level];
    if (node.to_bar != 0) {
      copies_.bar(level, node.open, node.to_bar);
      if (!savings_.empty()) savings_.bar(level, node.open, node.to_bar);
      node.open &= ~node.to_bar;
    }
    if (node.to_take != 0) {
      node.lacking -= copies_.take(level, node.open, node.to_take);
      if (!savings_.empty()) node.budget += savings_.take(level, node.open, node.to_take);
      for_each_bit(node.to_take, [&](Index v) { node.budget -= weights_[v]; });
      node.open &= ~node.to_take;
      node.taken |= node.to_take;
    }
    node.to_take = 0;
    node.to_bar = 0;
  }

  void read_credits(Index level) {
    const auto savings = savings_.at(level);
    const auto copies = copies_.at(level);
    for (Index v = 0; v < width; ++v) {
      net_weights_[v] = weights_[v] - savings[v];
      copy_credits_[v] = copies[v];
    }
  }

  /// Finds the node's credits for copies, and what it lacks, from nothing but its masks.
  void check(const Node& node) const {
    std::array<Amount, width> credits{};
    Amount lacking = scaled_.lacking;
    for (Index prize = 0; prize < scaled_.copies.values.size(); ++prize) {
      const auto needs = scaled_.copies.needs_of(prize);
      // Credits counts such a prize more than once.
      if (needs.size() > mask_bits) return;

      const Amount value = scaled_.copies.values[prize];
      if (is_won(needs, node.taken)) {
        lacking -= value;
        continue;
      }
      for (const Mask need : needs) {
        if (!is_within(need, node.taken | node.open)) continue;
        const Amount m = size_of(need & node.open);
        for_each_bit(need & node.open, [&](Index v) { credits[v] += (value + m - 1) / m; });
      }
    }

    ensure(lacking == node.lacking, "a node lacks the copies that its variables do not serve");
    for_each_bit(node.open, [&](Index v) {
      ensure(credits[v] == copy_credits_[v], "a credit is the sum of a variable's shares");
    });
  }

  /// Moves the node's mix to a better one, and returns the least sum for that.
  std::int32_t least_sum(Node& node) const {
    std::int32_t best = std::numeric_limits<std::int32_t>::min();
    for (;;) {
      Mixes mixes = node.mix + tuning::mix_spacing * Mixes{-3, -2, -1, 0, 1, 2, 3, 4};
      mixes = mixes < 0 ? 0 : mixes;
      mixes = mixes > scaled_.last_mix ? scaled_.last_mix : mixes;
      const Mixes rests = whole_mix - mixes;

      Mixes sums = mixes * node.lacking - rests * node.budget;
      for_each_bit(node.open, [&](Index v) {
        const Mixes reduced = rests * net_weights_[v] - mixes * copy_credits_[v];
        sums += reduced < 0 ? reduced : 0;
      });

      // Each sum with its lane in the low bits, which finds the best lane without a jump.
      std::int64_t top = std::numeric_limits<std::int64_t>::min();
#pragma GCC unroll 8
      for (std::int32_t at = 0; at < mixes_at_once; ++at) {
        top = std::max(top, std::int64_t{sums[at]} * mixes_at_once + at);
      }
      const auto lane = static_cast<std::int32_t>(top & (mixes_at_once - 1));
      const std::int32_t highest = sums[lane];
      node.mix = mixes[lane];
      const bool inside = lane > 0 && lane < mixes_at_once - 1;
      if (highest > 0 || inside || highest <= best) return highest;
      best = highest;
    }
  }

  /// Decides those of `count` variables from `first` on that the gap allows on one side only, and
  /// returns their least key. The loop has no jump, so that it is compiled to vectors.
  template <Index first, Index count>
  std::int32_t fix_variables(Node& node, std::int32_t gap) const {
    const auto open = static_cast<std::uint32_t>(node.open >> first);
    std::uint32_t to_take = 0;
    std::uint32_t to_bar = 0;
    std::int32_t least = closed_key;
    for (std::int32_t v = first; v < std::int32_t{first + count}; ++v) {
      const auto at = static_cast<std::size_t>(v);
      const std::int32_t reduced =
          (whole_mix - node.mix) * net_weights_[at] - node.mix * copy_credits_[at];
      const std::uint32_t bit = open & single_bits[at - first];
      to_take |= bit & -std::uint32_t{reduced < -gap};
      to_bar |= bit & -std::uint32_t{reduced > gap};
      const std::int32_t key = reduced * std::int32_t{mask_bits} + v;
      least = std::min(least, key + (closed_key & -std::int32_t{bit == 0}));
    }
    node.to_take |= Mask{to_take} << first;
    node.to_bar |= Mask{to_bar} << first;
    return least;
  }

  /// Fixes variables. If there are none to fix, it branches on the least reduced cost, and returns
  /// true. The first child is then on the next level.
  bool decide(Index level, std::int32_t gap) {
    Node& node = stack_[level];
    std::int32_t least = fix_variables<0, half_bits>(node, gap);
    if constexpr (width > half_bits) {
      least = std::min(least, fix_variables<half_bits, width - half_bits>(node, gap));
    }
    if ((node.to_take | node.to_bar) != 0) return false;

    const Mask chosen = mask_of(static_cast<Index>(least) % mask_bits);
    ensure((chosen & node.open) != 0, "a variable to branch on is open");
    Node& child = stack_[level + 1];
    child = node;
    copies_.copy_down(level);
    if (!savings_.empty()) savings_.copy_down(level);

    (least < 0 ? child.to_take : child.to_bar) = chosen;
    (least < 0 ? node.to_bar : node.to_take) = chosen;
    child.part *= tuning::first_child_part;
    node.part *= 1 - tuning::first_child_part;
    return true;
  }

  const ScaledBranch& scaled_;
  const MaskBranch& branch_;
  Credits<blocks> savings_;
  Credits<blocks> copies_;
  /// Each level has fewer open variables than the one before.
  std::array<Node, width + 1> stack_;
  std::array<std::int32_t, width> weights_{};
  /// Those of the node at hand. A net weight is a weight less the credit for savings.
  std::array<std::int32_t, width> net_weights_{};
  std::array<std::int32_t, width> copy_credits_{};
};

BranchWalk walk_scaled(const ScaledBranch& scaled, const MaskBranch& branch,
                       std::size_t most_nodes) {
  const Index open = count_of(scaled.variables);
  if (open <= 2 * block_variables) return Walker<2>(scaled, branch).run(most_nodes);
  if (open <= 3 * block_variables) return Walker<3>(scaled, branch).run(most_nodes);
  return Walker<4>(scaled, branch).run(most_nodes);
}

#ifdef MFASP_AVX2
/// All that it calls is compiled into it once more, for the newer instructions.
[[MFASP_AVX2, gnu::flatten]] BranchWalk walk_with_avx2(const ScaledBranch& scaled,
                                                       const MaskBranch& branch,
                                                       std::size_t most_nodes) {
  return walk_scaled(scaled, branch, most_nodes);
}
#endif

}  // namespace

BranchWalk walk_branch(const MaskKernel& kernel, const MaskBranch& branch, Amount target,
                       std::size_t most_nodes, [[maybe_unused]] Instructions instructions) {
  ensure((branch.taken & branch.open) == 0, "an open variable is not in S yet");
  const ScaledBranch scaled(kernel, branch, target);
#ifdef MFASP_AVX2
  if (instructions == Instructions::fastest && Avx2Instructions::available()) {
    return walk_with_avx2(scaled, branch, most_nodes);
  }
#endif
  return walk_scaled(scaled, branch, most_nodes);
}

}  // namespace mfasp
