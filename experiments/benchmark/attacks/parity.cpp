#include "experiments/benchmark/attacks/parity.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {

ParitySolutions::ParitySolutions(const Lists& sets, const Members& live,
                                 const std::vector<Index>& open, const Stop& stop)
    : sets_(live) {
  // At first a sum has a further bit for each element, which says that it gets that one wrong.
  const std::size_t kept_chunks = live.size() / chunk_bits + 1;
  const auto first_element = static_cast<Index>(kept_chunks * chunk_bits);
  Sum solution{no_index, {}};
  solution.bits.resize(kept_chunks + open.size() / chunk_bits + 1);
  for (Index at = 0; at < live.size(); ++at) {
    Sum& sum = sums_.emplace_back(Sum{at, solution.bits});
    sum.flip(at);
    for (const Index element : sets[live[at]]) {
      sum.flip(first_element +
               static_cast<Index>(std::ranges::lower_bound(open, element) - open.begin()));
    }
  }
  std::vector<Index> elements = indices(open.size());
  for (Index& position : elements) solution.flip(position += first_element);
  sums_.push_back(std::move(solution));

  keep_zero_at(elements, stop);
  for (Sum& sum : sums_) sum.bits.resize(kept_chunks);
}

ParitySolutions::ParitySolutions(const ParitySolutions& wider, const Choice& struck,
                                 const Stop& stop)
    : sets_(wider.sets_) {
  Choice is_own(sets_.size(), 0);
  for (const Sum& sum : wider.sums_) {
    if (sum.own != no_index) is_own[sum.own] = 1;
    if (sum.own == no_index || struck[sets_[sum.own]] == 0) sums_.push_back(sum);
  }
  std::vector<Index> positions = indices(sets_.size());
  std::erase_if(positions, [&](Index at) { return is_own[at] != 0 || struck[sets_[at]] == 0; });
  keep_zero_at(positions, stop);
}

std::optional<Members> ParitySolutions::only() const {
  if (empty() || sums_.size() > 1) return std::nullopt;
  Members chosen;
  for (Index at = 0; at < sets_.size(); ++at) {
    if (sums_[0].has(at)) chosen.push_back(sets_[at]);
  }
  return chosen;
}

void ParitySolutions::Sum::add(const Sum& other) {
  for (std::size_t at = 0; at < bits.size(); ++at) bits[at] ^= std::bitset(other.bits[at]);
}

/// Gaussian elimination by the method of four Russians, eight positions at a time. A sum whose
/// pattern there is new becomes a pivot and leaves. Any other is cleared by one addition.
void ParitySolutions::keep_zero_at(const std::vector<Index>& positions, const Stop& stop) {
  constexpr std::size_t window = 8;
  std::array<Sum, 1U << window> with_pattern{};
  for (std::size_t first = 0; first < positions.size() && !empty(); first += window) {
    if (stop.requested()) return sums_.clear();
    std::vector<std::size_t> patterns;
    std::bitset<1U << window> known;
    for (Sum& sum : sums_) {
      std::size_t pattern = 0;
      for (std::size_t at = first; at < std::min(first + window, positions.size()); ++at) {
        pattern = 2 * pattern + (sum.has(positions[at]) ? 1 : 0);
      }
      if (known[pattern]) sum.add(with_pattern[pattern]);
      if (known[pattern] || pattern == 0) continue;

      for (const std::size_t earlier : std::vector(patterns)) {
        (with_pattern[earlier ^ pattern] = sum).add(with_pattern[earlier]);
        known.set(patterns.emplace_back(earlier ^ pattern));
      }
      with_pattern[pattern].bits = std::exchange(sum.bits, {});
      known.set(patterns.emplace_back(pattern));
    }
    std::erase_if(sums_, [](const Sum& sum) { return sum.bits.empty(); });
  }
}

}  // namespace mfasp::attacks
