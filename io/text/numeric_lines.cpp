#include "io/text/numeric_lines.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {

bool is_comment_line(std::string_view line) {
  line = trim(line);
  return starts_comment(line) || Words(line).next() == "c";
}

Words header_line_of(Input& input, std::string_view expected, std::string_view start) {
  Words words;
  bool found = next_data_line(input, words);
  for (const std::string_view word : words_of(start)) {
    found = found && lower_case(words.next()) == word;
  }
  if (!found) input.fail(concat("expected the ", expected));
  return words;
}

void check_declared(const Input& input, std::size_t line, std::uint64_t declared,
                    std::uint64_t named, std::string_view what, std::uint64_t unused) {
  if (declared <= named + unused) return;
  input.fail_at(line, concat("the header declares ", with_commas(std::to_string(declared)), ' ',
                             what, ", of which more than the limit of ",
                             with_commas(std::to_string(unused)), " never appear"));
}

bool starts_with_numbers(std::string_view line) {
  Words words(line);
  return is_digits(words.next()) && (words.done() || is_number(words.next()));
}

bool numbers_with_c_comments(const std::vector<std::string_view>& lines) {
  const auto numbers = std::ranges::count_if(lines, starts_with_numbers);
  const auto comments = std::ranges::count_if(lines, [](std::string_view line) {
    if (line[0] != 'c') return false;
    const auto words = words_of(line);
    return words[0] == "c" && (words.size() != 2 || !is_number(words[1]));
  });
  return numbers > 1 && comments > 0 && numbers + comments == std::ssize(lines);
}

}  // namespace mfasp
