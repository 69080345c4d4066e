// A matrix of bits, kept in two forms. In the first, each column is some words with a bit for each
// row. In the second, the columns are cut into nibbles, from which instructions.hpp finds profits.
//
// Both forms are padded with zeros: the rows to whole words, and the columns to whole blocks. So a
// loop may run on to the next multiple of its vector's length, and needs no tail.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/search/covering/dense/fixed_point.hpp"
#include "solver/search/covering/dense/instructions.hpp"

namespace mfasp {

using Word = std::uint64_t;
inline constexpr Index word_rows = 64;
/// Loops over 16-bit values handle so many rows at a time.
inline constexpr std::size_t vector_rows = 16;

[[nodiscard]] constexpr std::size_t rounded_up(std::size_t count, std::size_t unit) {
  return (count + unit - 1) / unit * unit;
}

/// Adds `amount` to each of the first `count` values for which `rows` has a one. `count` is a
/// multiple of vector_rows.
inline void add_where(const Word* rows, std::int16_t amount, std::int16_t* __restrict values,
                      std::size_t count) {
  static constexpr std::array<std::uint16_t, vector_rows> bit{
      1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
#pragma GCC unroll 2
  for (std::size_t at = 0; at < count; at += vector_rows) {
    const auto some = static_cast<std::uint16_t>(rows[at / word_rows] >> at % word_rows);
    // Unrolled, this loop would not become one vector operation.
#pragma GCC unroll 1
    for (std::size_t row = 0; row < vector_rows; ++row) {
      const int added = (some & bit[row]) == bit[row] ? amount : 0;
      values[at + row] = static_cast<std::int16_t>(values[at + row] + added);
    }
  }
}

/// Calls `use` with each row that these words have, in ascending order.
template <typename Use>
void for_each_row(std::span<const Word> rows, const Use& use) {
  for (Index word = 0; word < rows.size(); ++word) {
    for (Word rest = rows[word]; rest != 0; rest &= rest - 1) {
      use(word_rows * word + static_cast<Index>(std::countr_zero(rest)));
    }
  }
}

/// The columns from `first` up to, but without, `end`.
struct ColumnRange {
  Index first = 0;
  Index end = 0;

  [[nodiscard]] Index size() const { return end - first; }
  /// The same, widened to whole blocks.
  [[nodiscard]] std::size_t padded_first() const { return first / block_columns * block_columns; }
  [[nodiscard]] std::size_t padded_end() const { return rounded_up(end, block_columns); }
};

class BitMatrix {
 public:
  BitMatrix() = default;

  /// From the rows of each column.
  BitMatrix(Index rows, const Lists& columns) {
    clear(rows, columns.size());
    for (Index at = 0; at < columns.size(); ++at) {
      for (const Index row : columns[at]) {
        bits_[at * words() + row / word_rows] |= Word{1} << row % word_rows;
      }
    }
    cut_into_nibbles();
  }

  [[nodiscard]] Index rows() const { return rows_; }
  /// The length of a column.
  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] std::size_t padded_columns() const { return padded_columns_; }
  [[nodiscard]] const Word* column(Index at) const { return bits_.data() + at * words(); }
  [[nodiscard]] bool has(Index row, Index at) const {
    return (column(at)[row / word_rows] >> row % word_rows & 1) != 0;
  }

  /// Writes the rows that a column lacks, and returns how many they are.
  Index rows_without(Index at, Word* lacking) const {
    Index count = 0;
    for (Index word = 0; word < words_; ++word) {
      const Index used = std::min(rows_ - word_rows * word, word_rows);
      lacking[word] = ~column(at)[word] & ~Word{0} >> (word_rows - used);
      count += static_cast<Index>(std::popcount(lacking[word]));
    }
    return count;
  }

  /// Writes profit[c] for each column c of the padded range. `multipliers` is padded like a column,
  /// and `tables` has room for a table for each four of them.
  template <typename Processor>
  void find_profits(const WholeMultiplier* multipliers, ColumnRange range, std::uint8_t* tables,
                    Profit* profit) const {
    const std::size_t first = range.padded_first();
    const std::size_t blocks = (range.padded_end() - first) / block_columns;
    Processor::profits(multipliers, quads(), &nibbles_[first * quads()], blocks, tables,
                       profit + first);
  }

  /// Becomes the part of `whole` that has the `count` rows marked in `rows`, and these columns.
  template <typename Processor>
  void assign_part(const BitMatrix& whole, const Word* rows, Index count,
                   std::span<const Index> columns) {
    clear(count, columns.size());
    for (Index word = 0, filled = 0; filled < count; ++word) {
      const Word mask = rows[word];
      const auto more = static_cast<Index>(std::popcount(mask));
      const Index offset = filled % word_rows;
      for (std::size_t at = 0; at < columns.size(); ++at) {
        const Word packed = Processor::extract(whole.column(columns[at])[word], mask);
        Word* const to = &bits_[at * words() + filled / word_rows];
        to[0] |= packed << offset;
        if (offset + more > word_rows) to[1] = packed >> (word_rows - offset);
      }
      filled += more;
    }
    cut_into_nibbles();
  }

 private:
  /// They come in pairs.
  [[nodiscard]] std::size_t quads() const { return rounded_up(rows_, 2 * quad_rows) / quad_rows; }

  void clear(Index rows, std::size_t columns) {
    rows_ = rows;
    words_ = static_cast<Index>(rounded_up(rows, word_rows) / word_rows);
    padded_columns_ = static_cast<Index>(rounded_up(columns, block_columns));
    bits_.assign(std::size_t{padded_columns_} * words_, 0);
  }

  /// Takes half a word of each column of a block, and shifts one nibble after another out of all.
  void cut_into_nibbles() {
    constexpr std::size_t word_quads = word_rows / quad_rows;
    const std::size_t count = quads();
    nibbles_.resize(padded_columns_ * count);
    std::uint8_t* __restrict to = nibbles_.data();
    std::array<std::uint32_t, block_columns> halves{};

    for (Index block = 0; block < padded_columns_; block += block_columns) {
      for (std::size_t quad = 0; quad < count; ++quad) {
        if (quad % (word_quads / 2) == 0) {
          for (Index at = 0; at < block_columns; ++at) {
            const Word word = column(block + at)[quad / word_quads];
            halves[byte_of(at)] = static_cast<std::uint32_t>(word >> quad % word_quads * quad_rows);
          }
        }
#pragma GCC unroll 1
        for (std::uint32_t& half : halves) {
          *to++ = half % quad_subsets;
          half >>= quad_rows;
        }
      }
    }
  }

  Index rows_ = 0;
  Index words_ = 0;
  Index padded_columns_ = 0;
  std::vector<Word> bits_;
  std::vector<std::uint8_t> nibbles_;
};

}  // namespace mfasp
