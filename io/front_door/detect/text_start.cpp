#include "io/front_door/detect/text_start.hpp"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/graphs/dimacs.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

constexpr std::size_t early_bytes = 1024;
constexpr std::size_t most_bytes = std::size_t{1} << 16;

}  // namespace

TextStart::TextStart(Input& input) : extension(extension_of(input.name())) {
  const std::string_view head = input.peek(most_bytes).substr(0, most_bytes);
  text = lower_case(trim(head));
  blank_lines = static_cast<std::size_t>(std::count(head.data(), trim(head).data(), '\n'));

  lines = first_lines(input);
  if (!lines.empty()) first = lower_case(lines[0].substr(0, early_bytes)) + '\n';
}

bool TextStart::with(std::initializer_list<std::string_view> marks) const {
  return std::ranges::any_of(marks, [&](std::string_view mark) { return first.starts_with(mark); });
}

bool TextStart::has(std::string_view mark) const { return text.find(mark) != std::string::npos; }

bool TextStart::has_early(std::string_view mark) const { return text.find(mark) < early_bytes; }

std::size_t TextStart::lines_above(std::string_view mark) const {
  const std::string_view before = std::string_view(text).substr(0, text.find(concat('\n', mark)));
  return blank_lines + 1 + static_cast<std::size_t>(std::ranges::count(before, '\n'));
}

std::string problem_word(const std::vector<std::string_view>& lines) {
  const auto line =
      std::ranges::find_if(lines, [](std::string_view text) { return text[0] != 'c'; });
  const std::string text = line == lines.end() ? "" : lower_case(*line);
  const std::vector<std::string_view> words = words_of(text);
  if (words.size() < 2 || words[0] != "p") return "";
  if (is_set_problem(words[1])) return std::string(words[1]);

  const bool counts =
      words.size() == 4 && !is_digits(words[1]) && is_digits(words[2]) && is_digits(words[3]);
  return counts || among(words[1], {"edge", "edges", "col", "tw"}) ? "edge" : "";
}

bool is_nauty_line(std::string_view line) {
  if (line.starts_with(">>graph6<<") || line.starts_with(">>sparse6<<")) return true;
  if (line.starts_with(':') || line.starts_with(';')) line.remove_prefix(1);
  return std::ranges::all_of(line, [](char c) { return c >= '?' && c <= '~'; });
}

}  // namespace mfasp
