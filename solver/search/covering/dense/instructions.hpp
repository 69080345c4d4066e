// The two inner loops of the dense search that need a processor's own instructions, each also in
// plain C++. Both forms give the same results.
#pragma once

#include "core/basics.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#define MFASP_AVX2 gnu::target("avx2,bmi2,popcnt")
#endif

namespace mfasp {

/// Two nibbles' prices still add up within a byte.
inline constexpr Index highest_price = 31;
/// The places whose gains are found together.
inline constexpr Index block_places = 32;

/// Where a place's nibble lies in its block. The even bytes are the first half of the places.
constexpr Index byte_of(Index place) { return place % 16 * 2 + place / 16 % 2; }

struct PortableInstructions {
  /// The bits of `word` at the ones of `mask`, moved together.
  static std::uint64_t extract(std::uint64_t word, std::uint64_t mask) {
    std::uint64_t packed = 0;
    for (word &= mask; word != 0; word &= word - 1)
      packed |= std::uint64_t{1} << std::popcount(mask & ((word & -word) - 1));
    return packed;
  }

  /// The gains of some blocks. `sums` is room for the price of each subset of each four rows.
  static void gains(const std::uint8_t* price, std::size_t quads, const std::uint8_t* nibbles,
                    std::size_t blocks, std::uint8_t* sums, std::uint16_t* gain) {
    for (std::size_t quad = 0; quad < quads; ++quad) {
      std::uint8_t* const sum = sums + 16 * quad;
      sum[0] = 0;
      for (Index row = 0; row < 4; ++row) {
        for (Index subset = 0; subset < 1U << row; ++subset)
          sum[subset + (1U << row)] = sum[subset] + price[4 * quad + row];
      }
    }
    for (; blocks > 0; --blocks, gain += block_places, nibbles += block_places * quads) {
      for (Index place = 0; place < block_places; ++place) {
        Index total = 0;
        for (std::size_t quad = 0; quad < quads; ++quad)
          total += sums[16 * quad + nibbles[block_places * quad + byte_of(place)]];
        gain[place] = static_cast<std::uint16_t>(total);
      }
    }
  }
};

#ifdef MFASP_AVX2
// NOLINTBEGIN(portability-simd-intrinsics)
struct Avx2Instructions {
  [[MFASP_AVX2]] static std::uint64_t extract(std::uint64_t word, std::uint64_t mask) {
    return _pext_u64(word, mask);
  }

  /// One shuffle looks up the sums of four rows for 32 places. `quads` is even.
  [[MFASP_AVX2]] static void gains(const std::uint8_t* price, std::size_t quads,
                                   const std::uint8_t* nibbles, std::size_t blocks,
                                   std::uint8_t* sums, std::uint16_t* gain) {
    for (std::size_t quad = 0; quad < quads; quad += 2) {
      const __m256i eight = _mm256_broadcastq_epi64(_mm_loadu_si64(price + 4 * quad));
      __m256i sum = _mm256_setzero_si256();
      for (const auto& pick : picks)
        sum = _mm256_add_epi8(sum, _mm256_shuffle_epi8(eight, load(pick.data())));
      store(sums + 16 * quad, sum);
    }
    for (; blocks > 0; --blocks, gain += block_places) {
      // Pairs of bytes are added as words. The odd bytes are also added alone, and then taken out.
      __m256i pairs = _mm256_setzero_si256();
      __m256i odd = pairs;
#pragma GCC unroll 2
      for (std::size_t quad = 0; quad < quads;
           quad += 2, nibbles += 2 * std::size_t{block_places}) {
        const __m256i bytes =
            _mm256_add_epi8(look_up(sums + 16 * quad, nibbles),
                            look_up(sums + 16 * quad + 16, nibbles + block_places));
        pairs = _mm256_add_epi16(pairs, bytes);
        odd = _mm256_add_epi16(odd, _mm256_srli_epi16(bytes, 8));
      }
      store(gain, _mm256_sub_epi16(pairs, _mm256_slli_epi16(odd, 8)));
      store(gain + 16, odd);
    }
  }

 private:
  /// For each of four rows, a shuffle that puts its price in the subsets with it, and 0 elsewhere.
  static constexpr auto picks = [] {
    std::array<std::array<std::uint8_t, 32>, 4> all{};
    for (Index row = 0; row < 4; ++row) {
      for (Index at = 0; at < 32; ++at)
        all[row][at] = static_cast<std::uint8_t>((at >> row & 1) != 0 ? at / 16 * 4 + row : 0x80);
    }
    return all;
  }();

  [[MFASP_AVX2]] static __m256i load(const void* from) {
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
  }
  [[MFASP_AVX2]] static void store(void* to, __m256i value) {
    _mm256_storeu_si256(static_cast<__m256i*>(to), value);
  }
  [[MFASP_AVX2]] static __m256i look_up(const void* sums, const void* nibbles) {
    const __m128i table = _mm_loadu_si128(static_cast<const __m128i*>(sums));
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(table), load(nibbles));
  }
};
// NOLINTEND(portability-simd-intrinsics)
#endif

}  // namespace mfasp
