#include "io/text/words.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/text/input.hpp"

namespace mfasp {

std::optional<std::string> take_quoted(std::string_view& text, std::string_view escapable) {
  std::string inner;
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; ++at) {
    if (text[at] == text[0]) {
      text.remove_prefix(at + 1);
      return inner;
    }
    if (text[at] == '\\' && text.substr(at + 1, 1).find_first_of(escapable) == 0) ++at;
    inner += text[at];
  }
  return std::nullopt;
}

std::string Words::next_quoted(const Input& input) {
  if (done() || rest_[0] != '"') return std::string(next());
  if (auto word = take_quoted(rest_, R"(\")")) return std::move(*word);
  input.fail("the quotation mark is never closed");
}

std::uint64_t Words::count(const Input& input, std::string_view what, std::uint64_t limit) {
  const std::uint64_t value = number(input, concat("count of ", what));
  if (value > limit) {
    input.fail(concat("the header declares ", with_commas(std::to_string(value)), ' ', what,
                      "; the limit is ", with_commas(std::to_string(limit))));
  }
  return value;
}

void Words::finish(const Input& input, std::string_view after) {
  if (!done()) input.fail(concat("unexpected ", in_quotes(next()), " after ", after));
}

void Words::not_a_number(const Input& input, std::string_view what) {
  const std::string_view word = next();
  if (word.empty()) input.fail(concat("the line ends before its ", what));
  input.fail(concat(what, ' ', in_quotes(word),
                    is_digits(word) ? " is too large" : " is not a whole number"));
}

void Words::out_of_range(const Input& input, std::string_view what, std::uint64_t value,
                         std::uint64_t count) {
  input.fail(concat(
      what, ' ', value, " is out of range (",
      value == 0 ? "this format counts from 1" : concat("the header declares ", count), ')'));
}

std::vector<std::string_view> words_of(std::string_view line) {
  std::vector<std::string_view> all;
  for (Words words(line); !words.done();) all.push_back(words.next());
  return all;
}

bool is_number(std::string_view text) {
  if (text.starts_with('+') || text.starts_with('-')) text.remove_prefix(1);
  if (text.empty() || (!is_digit(text[0]) && text[0] != '.')) return false;
  double value = 0;
  return std::from_chars(text.data(), text.data() + text.size(), value).ptr ==
         text.data() + text.size();
}

std::optional<double> value_of(std::string_view word) {
  if (word.empty() || (!is_digit(word[0]) && word.find_first_of("+-.,") != 0)) return std::nullopt;
  if (const auto whole = parse_unsigned(word)) return static_cast<double>(*whole);
  std::string text(word.substr(word.starts_with('+') ? 1 : 0));
  std::ranges::replace(text, ',', '.');
  if (!is_number(text)) return std::nullopt;
  double value = 1;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

void refuse_error_cell(const Input& input, std::string_view line) {
  for (const std::string_view error :
       {"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"}) {
    if (trim(line).starts_with(error)) {
      input.fail(concat(error, " is a spreadsheet's error, not a name"));
    }
  }
}

}  // namespace mfasp
