// Exact rational numbers, for other people's solutions and for ratios of costs.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

#include "core/basics.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

[[nodiscard]] constexpr Wide power_of_ten(int exponent) {
  Wide power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

/// The most that a numerator or denominator read from a file may be. Billions of such numbers can
/// be added and scaled by 16 within 128 bits.
inline constexpr Wide exact_limit = power_of_ten(27);

/// In lowest terms, with a positive denominator. Arithmetic throws InputError, never overflows.
class Fraction {
 public:
  Fraction(Wide numerator = 0, Wide denominator = 1);  // NOLINT(google-explicit-constructor)
  Fraction(Half value) : Fraction(value.halves, 2) {}  // NOLINT(google-explicit-constructor)

  [[nodiscard]] Wide numerator() const { return numerator_; }
  [[nodiscard]] Wide denominator() const { return denominator_; }
  /// For plots and tables only.
  [[nodiscard]] double approximate() const;

  friend bool operator==(const Fraction&, const Fraction&) = default;
  friend std::strong_ordering operator<=>(const Fraction& a, const Fraction& b);
  friend Fraction operator+(const Fraction& a, const Fraction& b);
  friend Fraction operator-(const Fraction& a, const Fraction& b);
  friend Fraction operator*(const Fraction& a, const Fraction& b);
  friend Fraction operator/(const Fraction& a, const Fraction& b);

 private:
  Wide numerator_;
  Wide denominator_;
};

[[nodiscard]] Wide greatest_common_divisor(Wide a, Wide b);
[[nodiscard]] std::string to_string(Wide value);
/// A decimal where one is exact ("0.25"), else "p/q".
[[nodiscard]] std::string to_string(const Fraction& value);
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
