// What is left to decide in one branch of the search on masks, in numbers that fit 16 bits.
//
// The open variables are numbered from 0, and only the prizes that they can win are kept. Values
// and copies each get a scale of their own. Every rounding favours the solutions, so a set that is
// good enough in the MaskKernel is good enough here.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/masks/mask_kernel.hpp"

namespace mfasp {

/// The sets S that hold `taken`, and otherwise only variables of `open`.
struct MaskBranch {
  Mask taken = 0;
  Mask open = 0;
  /// A guess at its part of the whole tree.
  double part = 1;
};

/// A *mix* t between 0 and this weighs copies with t, and values with the rest.
inline constexpr std::int32_t whole_mix = 128;

struct ScaledPrizes {
  [[nodiscard]] std::span<const Mask> needs_of(Index prize) const {
    return std::span(needs).subspan(starts[prize], starts[prize + 1] - starts[prize]);
  }

  std::vector<Amount> values;
  std::vector<Index> starts{0};
  std::vector<Mask> needs;
};

/// If adding a set B of open variables gives a value of at most `target`, then for each mix t up to
/// `last_mix`,
///
///   (whole_mix - t) * (B's weight - its savings - budget) + t * (lacking - its copies) <= 0.
struct ScaledBranch {
  ScaledBranch(const MaskKernel& kernel, const MaskBranch& branch, Amount target);

  /// The kernel's names for these open variables.
  [[nodiscard]] Mask unpacked(Mask open) const;

  std::vector<Index> variables;
  std::vector<std::int32_t> weights;
  ScaledPrizes savings;
  ScaledPrizes copies;
  std::int32_t budget = 0;
  std::int32_t lacking = 0;
  std::int32_t last_mix = whole_mix;
};

}  // namespace mfasp
