#include "io/front_door/containers/sheet_values.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <ctime>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include "io/text/characters.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

constexpr std::size_t escape_length = std::string_view("_x000D_").size();

/// The character that the text starts by escaping, if it does.
std::optional<std::uint32_t> escaped_character(std::string_view text) {
  const std::string_view escape = text.substr(0, escape_length);
  if (escape.size() < escape_length || !escape.starts_with("_x") || !escape.ends_with('_')) {
    return std::nullopt;
  }

  std::uint32_t code = 0;
  const bool hexadecimal =
      std::from_chars(&escape[2], &escape.back(), code, 16).ptr == &escape.back();
  if (!hexadecimal || !is_character(code)) return std::nullopt;
  return code;
}

/// The standard's own formats of dates and times, in ranges.
constexpr std::pair<std::uint64_t, std::uint64_t> date_formats[]{
    {14, 22}, {27, 36}, {45, 47}, {50, 58}};

}  // namespace

std::string sheet_text(std::string_view stored) {
  std::string text(stored.substr(0, stored.find("_x")));
  stored.remove_prefix(text.size());
  while (!stored.empty()) {
    const auto code = escaped_character(stored);
    text += code ? utf8(*code) : std::string(1, stored[0]);
    stored.remove_prefix(code ? escape_length : 1);
  }

  text.erase(text.find_last_not_of("\r\n") + 1);
  return text.erase(0, text.find_first_not_of("\r\n"));
}

std::string sheet_number(std::string_view stored) {
  if (stored.find_first_of(".eE") == std::string_view::npos) return std::string(stored);
  const auto value = value_of(stored);
  std::array<char, 32> digits{};
  const auto [end, error] =
      std::to_chars(digits.begin(), digits.end(), value.value_or(0), std::chars_format::fixed);
  return value && error == std::errc() ? std::string(digits.begin(), end) : std::string(stored);
}

std::string sheet_date(std::string_view stored, bool from_1904) {
  constexpr double last_day = 3e6;
  constexpr std::time_t seconds_a_day = 86'400;
  const double days = value_of(stored).value_or(-1);
  if (days < 0 || days > last_day) return std::string(stored);

  const double start_of_1970 = from_1904 ? 24'107 : 25'569;
  const std::time_t seconds = std::llround((days - start_of_1970) * seconds_a_day);
  std::tm parts{};
  std::array<char, 32> text{};
  const std::size_t size =
      std::strftime(text.data(), text.size(), seconds % seconds_a_day == 0 ? "%F" : "%F %T",
                    gmtime_r(&seconds, &parts));
  return {text.data(), size};
}

bool shows_date(std::uint64_t format, std::string_view code) {
  if (code.empty()) {
    return std::ranges::any_of(date_formats, [&](const auto& range) {
      return range.first <= format && format <= range.second;
    });
  }

  for (std::size_t at = 0; at < code.size(); ++at) {
    const char c = code[at];
    if (std::string_view("dmyhsDMYHS").find(c) != std::string_view::npos) return true;
    if (c == '\\' || c == '_' || c == '*') ++at;
    // Quotes and brackets hold literal text, colours and currencies.
    if (c == '"' || c == '[') at = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
  }
  return false;
}

}  // namespace mfasp
