// Long runs of tosses of one coin, such as one toss for each pair of vertices.
#pragma once

#include <cstdint>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

class Coin {
 public:
  /// An instance of up to so many tosses draws a number for each, just as `toss` does. A larger one
  /// draws only the gaps between the heads. Stored seeds depend on this number.
  static constexpr Wide most_single_tosses = 5'000'000'000;

  /// `tosses` is the size of the whole instance.
  Coin(const Fraction& heads, Wide tosses);

  /// Tosses for `first`, `first + 1` and so on, and returns the first that gets heads. If none
  /// below `end` does, it returns `end`.
  [[nodiscard]] Index next_heads(Random& random, Index first, Index end) const;
  [[nodiscard]] bool never_heads() const { return numerator_ == 0; }

 private:
  [[nodiscard]] Index toss_singly(Random& random, Index first, Index end) const;
  [[nodiscard]] std::uint64_t draw_gap(Random& random) const;

  std::uint64_t numerator_;
  std::uint64_t denominator_;
  bool by_gaps_;
  /// Entry j is the chance of 2^j tails in a row, in units of 2^-64. It ends where that is 0.
  std::vector<std::uint64_t> all_tails_;
};

}  // namespace mfasp
