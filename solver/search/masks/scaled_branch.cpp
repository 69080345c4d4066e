#include "solver/search/masks/scaled_branch.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/masks/credits.hpp"
#include "solver/search/masks/mask_kernel.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// Rounding adds less than 1 for each need.
constexpr Amount largest_exact_credit = largest_credit - Amount{tuning::most_mask_needs};
static_assert(largest_exact_credit >= largest_credit / 2);
/// The bound's sums then fit 32 bits.
constexpr Amount largest_total = 1 << 20;

/// Multiplies by a fraction.
struct Factor {
  [[nodiscard]] std::int32_t down(Amount amount) const {
    const Wide product = Wide{amount} * numerator;
    return static_cast<std::int32_t>((product - (amount < 0 ? denominator - 1 : 0)) / denominator);
  }
  [[nodiscard]] std::int32_t up(Amount amount) const { return -down(-amount); }

  Wide numerator;
  Wide denominator;
};

/// Lists the prizes that the open variables can win. Returns the value of those that are won.
Amount restrict_prizes(const std::vector<Prize>& prizes, const MaskBranch& branch,
                       ScaledPrizes& left) {
  std::array<Mask, mask_bits> packed{};
  Index count = 0;
  for_each_bit(branch.open, [&](Index v) { packed[v] = mask_of(count++); });

  Amount won = 0;
  for (const auto& [value, needs] : prizes) {
    if (is_won(needs, branch.taken)) {
      won += value;
      continue;
    }
    for (const Mask need : needs) {
      if (!is_within(need, branch.taken | branch.open)) continue;
      Mask& kept = left.needs.emplace_back(0);
      for_each_bit(need & branch.open, [&](Index v) { kept |= packed[v]; });
    }
    if (left.needs.size() == left.starts.back()) continue;
    left.values.push_back(value);
    left.starts.push_back(count_of(left.needs));
  }
  return won;
}

/// The most credit that a variable can come to have, and the sum of all credits now.
struct Extent {
  Wide highest = 1;
  Wide total = 0;
};

Extent extent_of(const ScaledPrizes& prizes) {
  Extent extent;
  std::array<Wide, mask_bits> credits{};
  for (Index prize = 0; prize < prizes.values.size(); ++prize) {
    for (const Mask need : prizes.needs_of(prize)) {
      for_each_bit(need, [&](Index v) { credits[v] += prizes.values[prize]; });
      extent.total += prizes.values[prize];
    }
  }
  extent.highest = std::max(extent.highest, std::ranges::max(credits));
  return extent;
}

}  // namespace

ScaledBranch::ScaledBranch(const MaskKernel& kernel, const MaskBranch& branch, Amount target) {
  const Amount saved = restrict_prizes(kernel.savings, branch, savings);
  const Amount exact_budget = target - kernel.constant - kernel.weight_of(branch.taken) + saved;
  const Amount exact_lacking = kernel.wanted - restrict_prizes(kernel.copies, branch, copies);

  Wide highest_value = extent_of(savings).highest;
  for_each_bit(branch.open, [&](Index v) {
    variables.push_back(v);
    highest_value = std::max<Wide>(highest_value, kernel.weights[v]);
  });
  const Extent of_copies = extent_of(copies);

  // The weights and the credits for copies get the same total, so that the best mix is a middle
  // one.
  const Wide all_values = std::max(
      {Wide{kernel.weight_of(branch.open)}, highest_value, Wide{std::abs(exact_budget) / 2}});
  const Wide all_copies = std::max<Wide>(of_copies.total, std::abs(exact_lacking) / 2 + 1);
  const Wide total =
      std::min({Wide{largest_total}, largest_exact_credit * all_values / highest_value,
                largest_exact_credit * all_copies / of_copies.highest});
  const Factor for_values{total, all_values};
  const Factor for_copies{total, all_copies};

  for (const Index v : variables) weights.push_back(for_values.down(kernel.weights[v]));
  for (Amount& value : savings.values) value = for_values.up(value);
  for (Amount& value : copies.values) value = for_copies.up(value);
  budget = for_values.up(exact_budget);
  lacking = for_copies.down(exact_lacking);

  // The mix t charges t / (whole_mix - t) * all_values / all_copies for a copy that is lacking.
  if (kernel.penalty != unreachable) {
    const Wide most = kernel.penalty * all_copies;
    last_mix = static_cast<std::int32_t>(whole_mix * most / (most + all_values));
  }
}

Mask ScaledBranch::unpacked(Mask open) const {
  Mask mask = 0;
  for_each_bit(open, [&](Index v) { mask |= mask_of(variables[v]); });
  return mask;
}

}  // namespace mfasp
