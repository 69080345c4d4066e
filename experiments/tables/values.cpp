#include "experiments/tables/values.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

#include "core/fraction.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

/// parse_fraction() reads this many exactly.
constexpr std::ptrdiff_t most_exact_digits = 27;
constexpr std::uint64_t largest_exponent = 300;

/// The digits of a whole number that may be written as "12.0" or "1.2E+40". Nothing for other text.
std::optional<std::string> whole_digits(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  std::uint64_t exponent = 0;
  if (const std::size_t e = text.find_first_of("eE"); e != std::string_view::npos) {
    std::string_view power = text.substr(e + 1);
    if (power.starts_with('+')) power.remove_prefix(1);
    exponent = parse_unsigned(power).value_or(largest_exponent + 1);
    text = text.substr(0, e);
  }
  if (exponent > largest_exponent) return std::nullopt;

  const std::size_t point = std::min(text.find('.'), text.size());
  std::string digits(text.substr(0, point));
  std::string decimals(text.substr(std::min(point + 1, text.size())));
  if (!is_digits(digits + decimals)) return std::nullopt;
  if (decimals.find_first_not_of('0', exponent) != std::string::npos) return std::nullopt;

  decimals.resize(exponent, '0');
  digits += decimals;
  digits.erase(0, digits.find_first_not_of('0'));
  return digits.empty() ? "0" : digits;
}

}  // namespace

Decimal::Decimal(const Fraction& value) : value_(value), text_(to_decimal(value)) {}

Decimal::Decimal(double value, int places) : text_(fixed(value, places)) {
  value_ = parse_fraction(text_);
}

Decimal Decimal::parse(const std::string& text) {
  const bool too_long = std::ranges::count_if(text, is_digit) > most_exact_digits;
  Decimal number;
  number.value_ = parse_fraction(text, too_long);
  number.text_ = without_zero_decimals(text);
  return number;
}

double BigCount::approximate() const { return std::strtod(digits.c_str(), nullptr); }

std::string without_zero_decimals(const std::string& text) {
  const std::size_t point = text.find('.');
  const bool is_whole = point != std::string::npos && text.find_last_not_of('0') == point &&
                        is_digits(text.substr(0, point));
  return is_whole ? text.substr(0, point) : text;
}

namespace tables {

bool CellType<bool>::read(const std::string& cell) {
  if (among(cell, {"true", "1"})) return true;
  if (among(cell, {"false", "0"})) return false;
  throw InputError(in_quotes(cell) + " is neither true nor false");
}

BigCount CellType<BigCount>::read(const std::string& cell) {
  const std::optional<std::string> digits = whole_digits(cell);
  if (!digits) throw InputError(in_quotes(cell) + " is not a whole number");
  return {*digits};
}

std::uint64_t CellType<std::uint64_t>::read(const std::string& cell) {
  const std::optional<std::uint64_t> value = parse_unsigned(CellType<BigCount>::read(cell).digits);
  if (!value) throw InputError(in_quotes(cell) + " is too large");
  return *value;
}

std::string CellType<Fraction>::write(const Fraction& value) { return to_decimal(value); }

Fraction CellType<Fraction>::read(const std::string& cell) { return parse_fraction(cell); }

}  // namespace tables
}  // namespace mfasp
