#include "core/fraction.hpp"

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

[[noreturn]] void too_fine() {
  throw InputError("a value is too fine or too large for exact 128-bit arithmetic");
}

Wide times(Wide a, Wide b) {
  Wide product = 0;
  if (__builtin_mul_overflow(a, b, &product)) too_fine();
  return product;
}

/// The digits of exact_limit, and those of the largest count.
constexpr int most_digits = 27;
constexpr int most_count_digits = 36;
/// A fraction is printed as a decimal if that ends within so many places.
constexpr int most_exact_places = 30;
constexpr int cut_off_places = 15;

/// The whole part and up to `places` decimals, and whether nothing remained.
std::pair<std::string, bool> long_division(const Fraction& value, int places) {
  const Wide size = value.numerator() < 0 ? -value.numerator() : value.numerator();
  std::string text = (value.numerator() < 0 ? "-" : "") + to_string(size / value.denominator());
  Wide rest = size % value.denominator();
  if (rest != 0) text += '.';
  for (; rest != 0 && places > 0; --places) {
    rest = times(rest, 10);
    text += static_cast<char>('0' + rest / value.denominator());
    rest %= value.denominator();
  }
  return {text, rest == 0};
}

Fraction parse_decimal(std::string_view text, std::string_view whole, bool round) {
  const auto refuse = [&](const char* cause) { return InputError(in_quotes(whole) + cause); };
  const auto take_sign = [](std::string_view& rest) {
    const bool negative = rest.starts_with('-');
    if (negative || rest.starts_with('+')) rest.remove_prefix(1);
    return negative ? -1 : 1;
  };
  text = trim(text);
  const int sign = take_sign(text);

  // The value is `digits` times ten to the power of `exponent`.
  Amount exponent = 0;
  if (const std::size_t e = text.find_first_of("eE"); e != std::string_view::npos) {
    std::string_view power = text.substr(e + 1);
    const int power_sign = take_sign(power);
    const auto size = parse_unsigned(power);
    if (!size) throw refuse(" is not a number");
    exponent = power_sign * static_cast<Amount>(std::min<std::uint64_t>(*size, 1U << 30));
    text = text.substr(0, e);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<Amount>(digits.size() - point);
  }
  if (!is_digits(digits)) throw refuse(" is not a number");

  digits.erase(0, digits.find_first_not_of('0'));
  while (!digits.empty() && (digits.back() == '0' || (round && exponent < -rounded_places))) {
    digits.pop_back();
    ++exponent;
  }
  if (digits.empty()) return 0;
  if (exponent < -most_digits ||
      static_cast<Amount>(digits.size()) + std::max<Amount>(exponent, 0) > most_digits) {
    throw refuse(" is too fine or too large for exact arithmetic (the limit is 27 digits)");
  }

  Wide value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  const Wide scale = power_of_ten(static_cast<int>(exponent < 0 ? -exponent : exponent));
  return exponent < 0 ? Fraction(sign * value, scale) : Fraction(sign * value * scale);
}

}  // namespace

Wide greatest_common_divisor(Wide a, Wide b) {
  while (b != 0) a = std::exchange(b, a % b);
  return a < 0 ? -a : a;
}

Fraction::Fraction(Wide numerator, Wide denominator) {
  ensure(denominator != 0, "no division by zero");
  const Wide divisor = greatest_common_divisor(numerator, denominator) * (denominator < 0 ? -1 : 1);
  numerator_ = numerator / divisor;
  denominator_ = denominator / divisor;
}

double Fraction::approximate() const {
  return static_cast<double>(numerator_) / static_cast<double>(denominator_);
}

std::strong_ordering operator<=>(const Fraction& a, const Fraction& b) {
  return (a - b).numerator_ <=> Wide{0};
}

Fraction operator+(const Fraction& a, const Fraction& b) {
  const Wide shared = greatest_common_divisor(a.denominator_, b.denominator_);
  Wide sum = 0;
  if (__builtin_add_overflow(times(a.numerator_, b.denominator_ / shared),
                             times(b.numerator_, a.denominator_ / shared), &sum)) {
    too_fine();
  }
  return {sum, times(a.denominator_ / shared, b.denominator_)};
}

Fraction operator-(const Fraction& a, const Fraction& b) {
  return a + Fraction(-b.numerator_, b.denominator_);
}

Fraction operator*(const Fraction& a, const Fraction& b) {
  const Fraction left(a.numerator_, b.denominator_);
  const Fraction right(b.numerator_, a.denominator_);
  return {times(left.numerator_, right.numerator_), times(left.denominator_, right.denominator_)};
}

Fraction operator/(const Fraction& a, const Fraction& b) {
  return a * Fraction(b.denominator_, b.numerator_);
}

std::string to_string(Wide value) {
  if (value < 0) return "-" + to_string(-value);
  std::string digits;
  do {
    digits += static_cast<char>('0' + value % 10);
    value /= 10;
  } while (value != 0);
  return {digits.rbegin(), digits.rend()};
}

std::string to_string(const Fraction& value) {
  const auto [decimal, exact] = long_division(value, most_exact_places);
  return exact ? decimal : to_string(value.numerator()) + "/" + to_string(value.denominator());
}

std::string to_decimal(const Fraction& value) {
  const auto [decimal, exact] = long_division(value, most_exact_places);
  return exact ? decimal : long_division(value, cut_off_places).first;
}

std::string to_string(Half value) { return to_string(Fraction(value)); }

std::optional<Wide> parse_count(std::string_view text) {
  const std::size_t e = text.find_first_of("eE");
  const std::string_view digits = text.substr(0, e);
  const auto zeros = e == std::string_view::npos ? 0 : parse_unsigned(text.substr(e + 1));
  if (!is_digits(digits) || !zeros || *zeros > most_count_digits) return std::nullopt;
  Wide value = 0;
  for (const char digit : std::string(digits) + std::string(*zeros, '0')) {
    value = 10 * value + (digit - '0');
    if (value > power_of_ten(most_count_digits)) return std::nullopt;
  }
  return value;
}

Fraction parse_fraction(std::string_view text, bool round) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal(text, text, round);
  const Fraction divisor = parse_decimal(text.substr(slash + 1), text, false);
  if (divisor == 0) throw InputError(in_quotes(text) + " divides by zero");
  return parse_decimal(text.substr(0, slash), text, false) / divisor;
}

}  // namespace mfasp
