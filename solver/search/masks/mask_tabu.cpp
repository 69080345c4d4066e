// Tabu search on masks. It stays among the sets that would beat the incumbent if they served enough
// copies. While S is too dear for that, it drops the variable that serves the fewest copies for its
// cost. Otherwise it adds the one that serves the most. A variable that has moved stays for a few
// moves. Only a set that the MaskKernel rates below the incumbent is seated.
#include "solver/search/masks/mask_tabu.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/local_search.hpp"
#include "solver/search/masks/mask_kernel.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// What a seating costs for each entry of the kernel, in the steps that the race counts.
constexpr std::size_t steps_per_entry = 8;

/// The value of the prizes that S wins, and how much of a difference each variable makes to it.
struct Tally {
  Amount won = 0;
  std::array<Amount, mask_bits> at_stake{};
};

Tally tally_of(const std::vector<Prize>& prizes, Mask chosen) {
  Tally tally;
  for (const Prize& prize : prizes) {
    Mask met = 0;
    Mask in_all_met = ~Mask{0};
    Mask last_missing = 0;
    for (const Mask need : prize.needs) {
      const Mask missing = need & ~chosen;
      const Mask if_met = Mask{0} - Mask{missing == 0};
      met |= if_met;
      in_all_met &= need | ~if_met;
      last_missing |= (missing & (missing - 1)) == 0 ? missing : 0;
    }
    tally.won += met != 0 ? prize.value : 0;
    for_each_bit((in_all_met & met) | (last_missing & ~met),
                 [&](Index v) { tally.at_stake[v] += prize.value; });
  }
  return tally;
}

class MaskTabu {
 public:
  MaskTabu(const Kernel& kernel, const Choice& start, std::uint64_t seed)
      : masks_(kernel), seating_(kernel), size_(kernel.size()), random_(seed) {
    for (const Index v : members_of(start)) chosen_ |= mask_of(v);
  }

  std::optional<Choice> run(Amount to_beat, std::size_t steps) {
    std::optional<Choice> found;
    for (granted_ += steps; work_ < granted_; work_ += size_ / 2 + mask_bits) {
      const Tally savings = tally_of(masks_.savings, chosen_);
      const Tally copies = tally_of(masks_.copies, chosen_);
      const Amount cost = masks_.constant + masks_.weight_of(chosen_) - savings.won;
      const Amount lacking = std::max<Amount>(0, masks_.wanted - copies.won);

      if (cost + Wide{masks_.penalty} * lacking < to_beat) {
        work_ += steps_per_entry * size_;
        const Choice choice = masks_.choice_of(chosen_);
        if (const Amount value = seating_.value(choice); value < to_beat) {
          to_beat = value;
          found = choice;
        }
      }
      move(cost >= to_beat, savings, copies);
    }
    return found;
  }

 private:
  void move(bool too_dear, const Tally& savings, const Tally& copies) {
    const bool drops = chosen_ == masks_.all() || (too_dear && chosen_ != 0);
    const Mask side = drops ? chosen_ : masks_.all() & ~chosen_;
    ++moves_;
    Mask free = 0;
    for_each_bit(side, [&](Index v) { free |= Mask{stays_until_[v] <= moves_} << v; });

    Index best = no_index;
    double best_score = std::numeric_limits<double>::lowest();
    for_each_bit(free != 0 ? free : side, [&](Index v) {
      // Less than a copy is added at random, which breaks ties.
      constexpr Index parts = 256;
      const double served =
          static_cast<double>(copies.at_stake[v]) + (1.0 + random_.roughly_below(parts)) / parts;
      const auto cost = static_cast<double>(masks_.weights[v] - savings.at_stake[v]);
      const double score = drops ? cost / served : -cost / served;
      if (score > best_score) {
        best_score = score;
        best = v;
      }
    });

    chosen_ ^= mask_of(best);
    const tuning::Tenure tenure = drops ? tuning::mask_dropped_tenure : tuning::mask_added_tenure;
    stays_until_[best] = moves_ + tenure.least + random_.roughly_below(tenure.spread);
  }

  const MaskKernel masks_;
  Seating seating_;
  std::size_t size_;
  Random random_;
  Mask chosen_ = 0;
  std::uint64_t moves_ = 0;
  std::array<std::uint64_t, mask_bits> stays_until_{};
  std::size_t work_ = 0;
  std::size_t granted_ = 0;
};

}  // namespace

LocalSearch mask_tabu(const Kernel& kernel, const Choice& start, std::uint64_t seed) {
  return make_local_search<MaskTabu>(kernel, start, seed);
}

}  // namespace mfasp
