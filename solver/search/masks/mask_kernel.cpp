#include "solver/search/masks/mask_kernel.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

Mask mask_of_need(const Need& need) {
  Mask mask = 0;
  for (const VariableId v : need) mask |= mask_of(v);
  return mask;
}

/// In ascending order, each once.
std::vector<Amount> costs_of(const Piece& piece) {
  std::vector<Amount> costs;
  for (const Option& option : piece.options) costs.push_back(option.cost);
  sort_unique(costs);
  return costs;
}

std::vector<Mask> needs_up_to(Amount cost, const Piece& piece) {
  std::vector<Mask> needs;
  for (const Option& option : piece.options) {
    if (option.cost <= cost) needs.push_back(mask_of_need(option.need));
  }
  return needs;
}

void set_prizes(MaskKernel& masks, const Kernel& kernel, Amount usual) {
  masks.constant = kernel.constant + masks.wanted * usual;
  masks.savings.clear();
  masks.copies.clear();
  for (const Reward& reward : kernel.rewards) {
    masks.savings.push_back({reward.value, {mask_of_need(reward.need)}});
  }

  for (const Piece& piece : kernel.pieces) {
    if (lowest_price(piece) > usual) continue;
    const Amount count = std::min(piece.count, masks.wanted);
    masks.copies.push_back({count, needs_up_to(usual, piece)});

    // A price saves each gap between two of the piece's costs that lies above it.
    const std::vector<Amount> costs = costs_of(piece);
    for (std::size_t at = 0; at < costs.size() && costs[at] < usual; ++at) {
      const Amount next = at + 1 < costs.size() ? std::min(costs[at + 1], usual) : usual;
      masks.savings.push_back({count * (next - costs[at]), needs_up_to(costs[at], piece)});
    }
  }
}

/// Shares each prize equally among the variables of each need. Returns what needs no variable.
double share_out(const std::vector<Prize>& prizes, std::vector<double>& credits) {
  double free = 0;
  for (const auto& [value, needs] : prizes) {
    if (is_won(needs, 0)) {
      free += static_cast<double>(value);
      continue;
    }
    for (const Mask need : needs) {
      const double share = static_cast<double>(value) / size_of(need);
      for_each_bit(need, [&](Index v) { credits[v] += share; });
    }
  }
  return free;
}

/// A guess whether it is cheaper to serve all wanted copies than to pay the penalty for some.
bool serving_pays(const MaskKernel& masks) {
  std::vector<double> savings(masks.weights.size(), 0);
  std::vector<double> copies(masks.weights.size(), 0);
  share_out(masks.savings, savings);
  double served = share_out(masks.copies, copies);

  const double worth = tuning::serving_part * static_cast<double>(masks.penalty);
  for (Index v = 0; v < copies.size(); ++v) {
    const bool pays = savings[v] + worth * copies[v] >= static_cast<double>(masks.weights[v]);
    if (pays) served += copies[v];
  }
  return served >= static_cast<double>(masks.wanted);
}

}  // namespace

MaskKernel::MaskKernel(const Kernel& kernel) {
  ensure(fits_masks(kernel), "only a small kernel becomes masks");
  for (const Variable& variable : kernel.variables) weights.push_back(variable.weight);
  Seating seating(kernel);
  seating.lowest_standing_cost();
  wanted = seating.standing_count();

  std::vector<Amount> costs;
  for (const Piece& piece : kernel.pieces) {
    for (const Option& option : piece.options) costs.push_back(option.cost);
  }
  sort_unique(costs);
  if (costs.empty()) costs.push_back(0);

  // Any usual cost gives a true bound. The best is the highest that many standing copies pay.
  for (std::size_t at = 0; at + 1 < costs.size(); ++at) {
    set_prizes(*this, kernel, costs[at]);
    penalty = costs[at + 1] - costs[at];
    if (serving_pays(*this)) return;
  }
  set_prizes(*this, kernel, costs.back());
  penalty = unreachable;
}

Amount MaskKernel::weight_of(Mask variables) const {
  Amount total = 0;
  for_each_bit(variables, [&](Index v) { total += weights[v]; });
  return total;
}

Choice MaskKernel::choice_of(Mask variables) const {
  Choice choice(weights.size(), 0);
  for_each_bit(variables, [&](Index v) { choice[v] = 1; });
  return choice;
}

bool fits_masks(const Kernel& kernel) {
  if (kernel.variables.empty() || kernel.variables.size() > mask_bits) return false;
  if (kernel.option_count() + kernel.rewards.size() > tuning::most_mask_needs) return false;

  std::size_t needs = kernel.rewards.size();
  Wide copies = 0;
  Amount dearest = 0;
  for (const Piece& piece : kernel.pieces) {
    copies += piece.count;
    if (piece.options.empty()) continue;
    const std::vector<Amount> costs = costs_of(piece);
    needs += costs.size() * piece.options.size();
    dearest = std::max(dearest, costs.back());
  }
  const bool can_be_summed = copies * dearest + kernel.magnitude() <= unreachable / 2;
  return needs <= tuning::most_mask_needs && can_be_summed;
}

}  // namespace mfasp
