// All arithmetic is in integers, since logarithms in floating point differ between platforms.
#include "generators/families/coin.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "generators/families/interruption.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

constexpr std::uint64_t all_ones = ~std::uint64_t{0};
/// No run is as long as a gap of so many bits.
constexpr std::size_t gap_bits = 62;

/// The product, divided by 2^64.
std::uint64_t high_product(std::uint64_t a, std::uint64_t b) {
  return static_cast<std::uint64_t>(__uint128_t{a} * b >> 64);
}

}  // namespace

Coin::Coin(const Fraction& heads, Wide tosses)
    : numerator_(static_cast<std::uint64_t>(heads.numerator())),
      denominator_(static_cast<std::uint64_t>(heads.denominator())),
      by_gaps_(tosses > most_single_tosses) {
  auto tails =
      static_cast<std::uint64_t>(Wide{all_ones} * (denominator_ - numerator_) / denominator_);
  for (; tails > 0 && all_tails_.size() < gap_bits; tails = high_product(tails, tails)) {
    all_tails_.push_back(tails);
  }
}

Index Coin::next_heads(Random& random, Index first, Index end) const {
  stop_if_interrupted();
  if (first >= end) return end;
  if (!by_gaps_) return toss_singly(random, first, end);
  if (never_heads()) return end;
  return static_cast<Index>(std::min<std::uint64_t>(first + draw_gap(random), end));
}

/// The draws of Random::chance, with its divisions taken out of the loop.
Index Coin::toss_singly(Random& random, Index first, Index end) const {
  const std::uint64_t biased = (0 - denominator_) % denominator_;
  const std::uint64_t reciprocal = all_ones / denominator_;
  Random in_register = random;
  for (; first < end; ++first) {
    std::uint64_t draw = in_register.next();
    while (draw < biased) draw = in_register.next();

    // The quotient is too small by at most one. If it is right, the difference wraps around.
    const std::uint64_t rest = draw - high_product(draw, reciprocal) * denominator_;
    if (std::min(rest, rest - denominator_) < numerator_) break;
  }
  random = in_register;
  return first;
}

/// The number of tails before the next heads. It is the greatest k for which k tails in a row are
/// more likely than a uniform draw, found bit by bit.
std::uint64_t Coin::draw_gap(Random& random) const {
  const std::uint64_t draw = random.next();
  std::uint64_t gap = 0;
  std::uint64_t chance = all_ones;
  for (std::size_t bit = all_tails_.size(); bit-- > 0;) {
    const std::uint64_t longer = high_product(chance, all_tails_[bit]);
    if (longer <= draw) continue;
    chance = longer;
    gap += std::uint64_t{1} << bit;
  }
  return gap;
}

}  // namespace mfasp
