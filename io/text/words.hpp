// Splitting a line into words and numbers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/text/input.hpp"

namespace mfasp {

[[nodiscard]] inline bool starts_comment(std::string_view text) {
  return text.starts_with('#') || text.starts_with('%') || text.starts_with("//");
}

/// Words are parted by blanks and semicolons. One that starts a comment ends the line.
class Words {
 public:
  explicit Words(std::string_view line = {}) : rest_(line) {}

  [[nodiscard]] bool done() {
    while (!rest_.empty() && parts_words(rest_[0])) rest_.remove_prefix(1);
    return rest_.empty() || (!is_digit(rest_[0]) && starts_comment(rest_));
  }
  /// Empty at the end.
  std::string_view next() {
    if (done()) return {};
    std::size_t length = 1;
    while (length < rest_.size() && !parts_words(rest_[length])) ++length;
    const std::string_view word = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return word;
  }
  /// Like next(), but a word in double quotes may hold anything, and \" and \\ are undone.
  std::string next_quoted(const Input& input);

  /// The next word as a whole number. `what` names it in errors.
  std::uint64_t number(const Input& input, std::string_view what) {
    std::uint64_t value = 0;
    std::size_t length = 0;
    if (!done()) {
      for (; length < rest_.size() && is_digit(rest_[length]); ++length) {
        value = 10 * value + static_cast<std::uint64_t>(rest_[length] - '0');
      }
    }
    if (length == 0 || length > most_digits ||
        (length < rest_.size() && !parts_words(rest_[length]))) {
      not_a_number(input, what);
    }
    rest_.remove_prefix(length);
    return value;
  }
  /// A number from 1 to `count`, returned less 1.
  Index index(const Input& input, std::string_view what, std::uint64_t count) {
    const std::uint64_t value = number(input, what);
    if (value - 1 >= count) out_of_range(input, what, value, count);
    return static_cast<Index>(value - 1);
  }
  /// A number in a header, at most `limit`.
  std::uint64_t count(const Input& input, std::string_view what, std::uint64_t limit);
  /// Fails if a word remains.
  void finish(const Input& input, std::string_view after);
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  /// So many always fit into 64 bits.
  static constexpr std::size_t most_digits = 18;

  static bool parts_words(char c) { return c == ' ' || c == ';' || is_blank(c); }
  [[noreturn]] void not_a_number(const Input& input, std::string_view what);
  [[noreturn]] static void out_of_range(const Input& input, std::string_view what,
                                        std::uint64_t value, std::uint64_t count);

  std::string_view rest_;
};

/// Takes off the text between its first character and the next such, if the line has one.
[[nodiscard]] std::optional<std::string> take_quoted(std::string_view& text,
                                                     std::string_view escapable);

[[nodiscard]] std::vector<std::string_view> words_of(std::string_view line);

/// Whether the text is a decimal number, with or without a sign, a point and an exponent.
[[nodiscard]] bool is_number(std::string_view text);

/// A number, also with a decimal comma.
[[nodiscard]] std::optional<double> value_of(std::string_view word);

/// Fails if the line starts with a spreadsheet error such as #N/A, which would pass for a comment.
void refuse_error_cell(const Input& input, std::string_view line);

}  // namespace mfasp
