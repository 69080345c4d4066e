// A kernel of at most 64 variables, with its needs as bit masks and its seats relaxed.
//
// Every seating leaves the same number r of copies standing. We let any r copies stand, whatever
// their seats. Fix one of the costs of the options, the *usual* cost, and let the next higher cost
// be `penalty` more. A copy with a price up to the usual cost is *served*. Then r copies cost at
// least
//
//   r * the usual cost - what all served copies save on that cost
//                      + penalty * (r - the served copies, if that is positive).
//
// Rewards are savings too. So both sums have one form: they add up prizes, each of which S wins by
// holding one of some needs.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

/// A set of numbers below mask_bits.
using Mask = std::uint64_t;
inline constexpr Index mask_bits = 64;

[[nodiscard]] inline Mask mask_of(Index member) { return Mask{1} << member; }
[[nodiscard]] inline Index size_of(Mask mask) { return static_cast<Index>(std::popcount(mask)); }
[[nodiscard]] inline Index first_of(Mask mask) {
  return static_cast<Index>(std::countr_zero(mask));
}
/// 0, 1, ..., count - 1.
[[nodiscard]] inline Mask mask_below(Index count) {
  return count == mask_bits ? ~Mask{0} : mask_of(count) - 1;
}

[[nodiscard]] inline bool is_within(Mask part, Mask whole) { return (part & ~whole) == 0; }
[[nodiscard]] inline bool is_won(std::span<const Mask> needs, Mask chosen) {
  return std::ranges::any_of(needs, [&](Mask need) { return is_within(need, chosen); });
}

template <typename Use>
void for_each_bit(Mask mask, const Use& use) {
  for (; mask != 0; mask &= mask - 1) use(first_of(mask));
}

struct Prize {
  Amount value = 0;
  std::vector<Mask> needs;
};

/// The kernel's value for S is at least
///
///   constant + the weight of S - its savings + penalty * max(0, wanted - its copies).
struct MaskKernel {
  explicit MaskKernel(const Kernel& kernel);

  [[nodiscard]] Mask all() const { return mask_below(count_of(weights)); }
  [[nodiscard]] Amount weight_of(Mask variables) const;
  [[nodiscard]] Choice choice_of(Mask variables) const;

  std::vector<Amount> weights;
  std::vector<Prize> savings;
  std::vector<Prize> copies;
  Amount constant = 0;
  Amount wanted = 0;
  /// It is `unreachable` if no option costs more than the usual cost.
  Amount penalty = unreachable;
};

/// Whether the kernel is small enough to become a MaskKernel.
[[nodiscard]] bool fits_masks(const Kernel& kernel);

}  // namespace mfasp
