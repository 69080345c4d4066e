// Random numbers that depend on the seed alone. The standard library's distributions differ between
// platforms, so they appear nowhere in the project. Stored records and corpora rely on every value
// produced here: a change needs a new version of both formats.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "core/index.hpp"

namespace mfasp {

/// The output function of SplitMix64 (Steele, Lea and Flood, 2014): a bijection that mixes well.
[[nodiscard]] constexpr std::uint64_t scramble(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9ULL;
  x = (x ^ (x >> 27)) * 0x94D049BB133111EBULL;
  return x ^ (x >> 31);
}

/// A seed of its own for what `name` stands for, which so draws the same alone as among others.
[[nodiscard]] constexpr std::uint64_t seed_for(std::string_view name, std::uint64_t seed) {
  for (const char c : name) seed = scramble(seed + static_cast<unsigned char>(c));
  return seed;
}

/// Never draw twice among the arguments of one call: compilers differ in which comes first.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

  std::uint64_t next() { return scramble(state_ += 0x9E3779B97F4A7C15ULL); }

  /// Uniform in [0, bound), for a positive bound.
  template <typename Integer>
  Integer below(Integer bound) {
    const auto range = static_cast<std::uint64_t>(bound);
    const std::uint64_t biased = (0 - range) % range;
    std::uint64_t draw = next();
    while (draw < biased) draw = next();
    return static_cast<Integer>(draw % range);
  }

  /// Nearly uniform in [0, bound), and faster: for searches, where no stored file depends on it.
  Index roughly_below(Index bound) { return static_cast<Index>((next() >> 32) * bound >> 32); }

  /// Uniform in [low, high].
  Index between(Index low, Index high) { return low + below(high - low + 1); }

  bool chance(std::uint64_t numerator, std::uint64_t denominator) {
    return below(denominator) < numerator;
  }

  template <typename Container>
  auto pick(const Container& items) {
    return items[below(items.size())];
  }

  template <typename T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t rest = items.size(); rest > 1; --rest) {
      std::swap(items[rest - 1], items[below(rest)]);
    }
  }

  std::vector<Index> permutation(std::size_t count) {
    std::vector<Index> order = indices(count);
    shuffle(order);
    return order;
  }

 private:
  std::uint64_t state_;
};

}  // namespace mfasp
