// A set of small numbers in a few machine words.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <functional>
#include <numeric>

#include "core/index.hpp"

namespace mfasp {

template <Index capacity>
class Bits {
 public:
  [[nodiscard]] bool has(Index v) const {
    return (words_[v / word_bits] >> v % word_bits & 1) != 0;
  }
  void insert(Index v) { words_[v / word_bits] |= std::uint64_t{1} << v % word_bits; }
  void erase(Index v) { words_[v / word_bits] &= ~(std::uint64_t{1} << v % word_bits); }

  Bits operator&(const Bits& other) const { return merged(other, std::bit_and()); }
  Bits operator|(const Bits& other) const { return merged(other, std::bit_or()); }
  Bits operator-(const Bits& other) const {
    return merged(other, [](std::uint64_t a, std::uint64_t b) { return a & ~b; });
  }

  [[nodiscard]] bool any() const {
    return std::accumulate(words_.begin(), words_.end(), std::uint64_t{0}, std::bit_or()) != 0;
  }
  /// std::popcount is a call into a library, unless the build names a processor that has it.
  [[nodiscard]] Index size() const {
    std::uint64_t sums = 0;
    for (std::uint64_t word : words_) {
      word -= word >> 1 & 0x5555555555555555;
      word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
      sums += (word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F;
    }
    sums = (sums & 0x00FF00FF00FF00FF) + (sums >> 8 & 0x00FF00FF00FF00FF);
    return static_cast<Index>(sums * 0x0001000100010001 >> 48);
  }
  /// Of a set that is not empty.
  [[nodiscard]] Index first() const {
    Index at = 0;
    while (words_[at] == 0) ++at;
    return lowest(at, words_[at]);
  }
  template <typename Use>
  void for_each(const Use& use) const {
    for (Index at = 0; at < words_.size(); ++at) {
      for (std::uint64_t rest = words_[at]; rest != 0; rest &= rest - 1) use(lowest(at, rest));
    }
  }

 private:
  static constexpr Index word_bits = 64;

  static Index lowest(Index at, std::uint64_t word) {
    return word_bits * at + static_cast<Index>(std::countr_zero(word));
  }
  template <typename Operation>
  Bits merged(Bits other, Operation operation) const {
    for (Index at = 0; at < words_.size(); ++at) {
      other.words_[at] = operation(words_[at], other.words_[at]);
    }
    return other;
  }

  std::array<std::uint64_t, capacity / word_bits> words_{};
};

}  // namespace mfasp
