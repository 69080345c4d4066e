// The numbers of the dense search. They are small, so that one vector instruction handles many.
//
// A *multiplier* belongs to a row. While it moves, it has 16 bits of which 8 are a fraction. The
// bound uses it rounded to a whole number, and any whole numbers will do, so no rounding of a
// multiplier can make the bound wrong. Only an overflow could, and top_multiplier() rules that out.
//
// The *profit* of a column is the sum of the whole multipliers of its rows, and is exact. Its
// *efficiency* is its profit for each unit of weight. That is rounded up, which can only weaken the
// bound.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"

namespace mfasp {

using Multiplier = std::int16_t;
using WholeMultiplier = std::uint8_t;
/// A sum of whole multipliers.
using Profit = std::uint16_t;

inline constexpr int multiplier_fraction_bits = 8;
inline constexpr Multiplier multiplier_one = 1 << multiplier_fraction_bits;
/// Eight whole multipliers still add up within a byte.
inline constexpr Index largest_whole_multiplier = 31;

/// The most that a multiplier may be when it is rounded. It is lower with many rows, so that all
/// whole multipliers together are a Profit.
[[nodiscard]] constexpr Multiplier top_multiplier(Index rows) {
  const Index whole = std::min(largest_whole_multiplier, std::numeric_limits<Profit>::max() / rows);
  return static_cast<Multiplier>(whole << multiplier_fraction_bits);
}

/// The nearest whole number, of a multiplier that is not negative.
[[nodiscard]] constexpr Profit whole_multiplier(Multiplier multiplier) {
  const auto raised = static_cast<std::uint16_t>(multiplier + multiplier_one / 2);
  return static_cast<Profit>(raised >> multiplier_fraction_bits);
}

/// A factor below 4 for multipliers. The bound is the same for any multiple of them, so they are
/// scaled to where rounding loses least.
class Scale {
 public:
  static constexpr int fraction_bits = 14;
  /// The most that a multiplier may be before it is scaled.
  static constexpr Multiplier largest_input = (1 << fraction_bits) - 1;

  [[nodiscard]] static constexpr Scale identity() { return Scale(1 << fraction_bits); }

  /// Takes `highest`, which is positive, as near to `top` as it can, and never above.
  [[nodiscard]] static constexpr Scale lifting(Multiplier highest, Multiplier top) {
    constexpr int largest_factor = std::numeric_limits<std::uint16_t>::max();
    return Scale(
        static_cast<std::uint16_t>(std::min((top << fraction_bits) / highest, largest_factor)));
  }

  /// Rounds down. It is the high half of a product of two 16-bit numbers, which is one instruction.
  [[nodiscard]] constexpr Multiplier operator()(Multiplier multiplier) const {
    constexpr int half = std::numeric_limits<std::uint16_t>::digits;
    const auto shifted = static_cast<std::uint16_t>(multiplier * (1 << (half - fraction_bits)));
    return static_cast<Multiplier>(std::uint32_t{shifted} * factor_ >> half);
  }

 private:
  constexpr explicit Scale(std::uint16_t factor) : factor_(factor) {}

  std::uint16_t factor_;
};

/// An efficiency in the high bits and a column in the low ones. So keys order the columns by
/// efficiency, and no two are equal.
using Key = std::uint32_t;

/// How the keys of one covering are made and read.
class KeyFormat {
 public:
  /// For columns below `columns`, whose weights are at least `lightest`.
  KeyFormat(std::size_t columns, Amount lightest)
      : column_bits_(static_cast<int>(std::bit_width(columns))),
        column_mask_((Key{1} << column_bits_) - 1),
        lightest_(lightest) {
    ensure(column_mask_ < top_reciprocal, "a column and a profit fit in a key together");
  }

  /// What a profit is multiplied by in place of a division by this weight. It is rounded up.
  [[nodiscard]] Key reciprocal(Amount weight) const {
    return static_cast<Key>((Wide{top_reciprocal} * lightest_ + weight - 1) / weight);
  }

  /// Its efficiency times the weight is at least scaled(profit).
  [[nodiscard]] Key key(Profit profit, Key reciprocal, Index column) const {
    return ((profit * reciprocal + column_mask_) & ~column_mask_) | column;
  }
  [[nodiscard]] Amount efficiency(Key key) const { return key >> column_bits_; }
  [[nodiscard]] Index column(Key key) const { return key & column_mask_; }

  /// A profit in the units of an efficiency times a weight. This is exact.
  [[nodiscard]] Wide scaled(Profit profit) const {
    return Wide{Amount{profit} * (top_reciprocal >> column_bits_)} * lightest_;
  }

  [[nodiscard]] int column_bits() const { return column_bits_; }
  [[nodiscard]] Amount lightest() const { return lightest_; }

 private:
  /// That of the lightest variables. It is a power of two, so their efficiencies are exact.
  static constexpr Key top_reciprocal = 1 << 16;

  int column_bits_;
  Key column_mask_;
  Amount lightest_;
};

}  // namespace mfasp
