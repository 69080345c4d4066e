// Reading and writing exact numbers.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/amount.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

[[nodiscard]] constexpr Wide power_of_ten(int exponent) {
  Wide power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

/// The most that a numerator or denominator read from a file may be. Billions of such numbers can
/// be added and scaled by 16 within 128 bits.
inline constexpr Wide exact_limit = power_of_ten(27);

[[nodiscard]] Wide greatest_common_divisor(Wide a, Wide b);
[[nodiscard]] inline std::optional<std::string> exact_text(const std::optional<Fraction>& value) {
  return value ? std::optional(to_string(*value)) : std::nullopt;
}
/// Always a decimal: exact where possible, else cut off after 15 places.
[[nodiscard]] std::string to_decimal(const Fraction& value);

/// Digits, perhaps followed by an exponent as in "2e8". Nothing for other text, or past 10^36.
[[nodiscard]] std::optional<Wide> parse_count(std::string_view text);

/// How many decimal places a value keeps when rounding is allowed.
inline constexpr int rounded_places = 18;

/// Reads "3", "-0.25", "1e-9" or "2/3". Throws InputError if the text is no number, or is past
/// exact_limit. With `round`, decimals are first cut off after rounded_places.
[[nodiscard]] Fraction parse_fraction(std::string_view text, bool round = false);

}  // namespace mfasp
