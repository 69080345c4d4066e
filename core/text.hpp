// Small operations on text, for parsers and messages.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace mfasp {

[[nodiscard]] constexpr bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
[[nodiscard]] constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }
/// Whether the text is one or more digits.
[[nodiscard]] bool is_digits(std::string_view text);

[[nodiscard]] inline std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

[[nodiscard]] std::string lower_case(std::string_view text);
[[nodiscard]] bool among(std::string_view word, std::initializer_list<std::string_view> words);

/// Every field, empty ones too.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);
[[nodiscard]] std::string join(const std::vector<std::string>& parts, std::string_view separator);
[[nodiscard]] std::string replace_all(std::string_view text, std::string_view from,
                                      std::string_view to);
/// Digits only; nothing if there is anything else or the value passes 64 bits.
[[nodiscard]] std::optional<std::uint64_t> parse_unsigned(std::string_view text);

/// Foreign text for a message: in quotes, shortened, and without control characters.
[[nodiscard]] std::string in_quotes(std::string_view text);
/// "894,060".
[[nodiscard]] std::string with_commas(std::string digits);
/// "1 edge", "2,342 vertices". Without `many`, an s is added.
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view one,
                                  std::string_view many = {});
[[nodiscard]] std::string fixed(double value, int places);
/// The advice "did you mean 'x'?" if some choice is a likely slip away from `word`, else nothing.
[[nodiscard]] std::string suggestion(std::string_view word,
                                     const std::vector<std::string>& choices);
/// The position of `word` among the choices. Otherwise throws an InputError that lists them.
std::size_t choose(std::string_view what, std::string_view word,
                   const std::vector<std::string>& choices);

/// The `name` of each row of a table.
template <typename Table>
[[nodiscard]] std::vector<std::string> names_of(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto& row : table) names.emplace_back(row.name);
  return names;
}

/// Strings, characters and integers, one after the other.
template <typename... Parts>
[[nodiscard]] std::string concat(const Parts&... parts) {
  std::string text;
  const auto append = [&](const auto& part) {
    using Type = std::decay_t<decltype(part)>;
    if constexpr (std::is_integral_v<Type> && !std::is_same_v<Type, char>) {
      text += std::to_string(part);
    } else {
      text += part;
    }
  };
  (append(parts), ...);
  return text;
}

}  // namespace mfasp
