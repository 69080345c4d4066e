// The two inner loops of the dense search that need a processor's own instructions, each also in
// plain C++. Both forms give the same results.
//
// Profits are looked up four rows at a time. A *quad* is four rows, and a *nibble* says which of
// them a column has. For each quad, a table holds the sum of the multipliers of each of its 16
// subsets. The profit of a column is then one entry of each table.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "core/index.hpp"
#include "solver/search/covering/dense/fixed_point.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#define MFASP_AVX2 gnu::target("avx2,bmi2,popcnt")
#endif

namespace mfasp {

inline constexpr Index quad_rows = 4;
inline constexpr Index quad_subsets = 1 << quad_rows;
/// The columns whose profits are found together. Their nibbles of one quad lie side by side, one
/// in each byte, and the quads follow each other.
inline constexpr Index block_columns = 32;

static_assert(2 * quad_rows * largest_whole_multiplier <= 0xFF, "two quads add up in a byte");

/// Where a column's nibble lies in its block. The even bytes are the first half of the columns.
constexpr Index byte_of(Index column) {
  constexpr Index half = block_columns / 2;
  return column % half * 2 + column / half % 2;
}

struct PortableInstructions {
  /// So many columns are added up in one pass over the tables.
  static constexpr Index side_by_side = 8;

  /// The bits of `word` at the ones of `mask`, moved together.
  static std::uint64_t extract(std::uint64_t word, std::uint64_t mask) {
    std::uint64_t packed = 0;
    for (word &= mask; word != 0; word &= word - 1) {
      const std::uint64_t below = (word & -word) - 1;
      packed |= std::uint64_t{1} << std::popcount(mask & below);
    }
    return packed;
  }

  /// The profits of some blocks. `tables` is room for those of all quads, whose number is even.
  static void profits(const WholeMultiplier* multipliers, std::size_t quads,
                      const std::uint8_t* nibbles, std::size_t blocks, std::uint8_t* tables,
                      Profit* profit) {
    for (std::size_t quad = 0; quad < quads; ++quad) {
      std::uint8_t* const table = tables + quad_subsets * quad;
      table[0] = 0;
      for (Index row = 0; row < quad_rows; ++row) {
        for (Index subset = 0; subset < 1U << row; ++subset) {
          table[subset + (1U << row)] = table[subset] + multipliers[quad_rows * quad + row];
        }
      }
    }

    for (; blocks > 0; --blocks) {
      for (Index column = 0; column < block_columns; column += side_by_side) {
        std::array<Index, side_by_side> totals{};
        for (std::size_t quad = 0; quad < quads; ++quad) {
          const std::uint8_t* const table = tables + quad_subsets * quad;
          const std::uint8_t* const first = nibbles + block_columns * quad + byte_of(column);
          for (Index at = 0; at < side_by_side; ++at) totals[at] += table[first[byte_of(at)]];
        }
        for (Index at = 0; at < side_by_side; ++at) {
          profit[column + at] = static_cast<Profit>(totals[at]);
        }
      }
      profit += block_columns;
      nibbles += block_columns * quads;
    }
  }
};

#ifdef MFASP_AVX2
// NOLINTBEGIN(portability-simd-intrinsics)
struct Avx2Instructions {
  static bool available() {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
           __builtin_cpu_supports("popcnt");
  }

  [[MFASP_AVX2]] static std::uint64_t extract(std::uint64_t word, std::uint64_t mask) {
    return _pext_u64(word, mask);
  }

  /// One shuffle looks up a quad for a whole block.
  [[MFASP_AVX2]] static void profits(const WholeMultiplier* multipliers, std::size_t quads,
                                     const std::uint8_t* nibbles, std::size_t blocks,
                                     std::uint8_t* tables, Profit* profit) {
    for (std::size_t quad = 0; quad < quads; quad += 2) {
      const __m256i eight = _mm256_broadcastq_epi64(_mm_loadu_si64(multipliers + quad_rows * quad));
      __m256i two_tables = _mm256_setzero_si256();
      for (const auto& pick : picks) {
        two_tables = _mm256_add_epi8(two_tables, _mm256_shuffle_epi8(eight, load(pick.data())));
      }
      store(tables + quad_subsets * quad, two_tables);
    }

    for (; blocks > 0; --blocks) {
      // Pairs of bytes are added as words. The odd bytes are also added alone, and then taken out.
      __m256i pairs = _mm256_setzero_si256();
      __m256i odd = pairs;
#pragma GCC unroll 2
      for (std::size_t quad = 0; quad < quads; quad += 2) {
        const std::uint8_t* const table = tables + quad_subsets * quad;
        const __m256i bytes = _mm256_add_epi8(
            look_up(table, nibbles), look_up(table + quad_subsets, nibbles + block_columns));
        pairs = _mm256_add_epi16(pairs, bytes);
        odd = _mm256_add_epi16(odd, _mm256_srli_epi16(bytes, byte_bits));
        nibbles += 2 * std::size_t{block_columns};
      }
      store(profit, _mm256_sub_epi16(pairs, _mm256_slli_epi16(odd, byte_bits)));
      store(profit + block_columns / 2, odd);
      profit += block_columns;
    }
  }

 private:
  static constexpr int byte_bits = 8;

  /// For each row of a quad, a shuffle that fills the tables of two quads. It puts the row's
  /// multiplier in the subsets that have the row, and 0 in the others.
  static constexpr auto picks = [] {
    constexpr Index pick_zero = 0x80;
    std::array<std::array<std::uint8_t, 2 * quad_subsets>, quad_rows> all{};
    for (Index row = 0; row < quad_rows; ++row) {
      for (Index at = 0; at < 2 * quad_subsets; ++at) {
        const bool has_row = (at >> row & 1) != 0;
        const Index source = at / quad_subsets * quad_rows + row;
        all[row][at] = static_cast<std::uint8_t>(has_row ? source : pick_zero);
      }
    }
    return all;
  }();

  [[MFASP_AVX2]] static __m256i load(const void* from) {
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
  }
  [[MFASP_AVX2]] static void store(void* to, __m256i value) {
    _mm256_storeu_si256(static_cast<__m256i*>(to), value);
  }
  [[MFASP_AVX2]] static __m256i look_up(const void* entries, const void* nibbles) {
    const __m128i table = _mm_loadu_si128(static_cast<const __m128i*>(entries));
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(table), load(nibbles));
  }
};
// NOLINTEND(portability-simd-intrinsics)
#endif

}  // namespace mfasp
