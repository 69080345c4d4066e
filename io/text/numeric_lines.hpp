// What the formats of numbers share: their comments, and a header that declares counts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {

/// Whether a line of a numeric format is a comment. Those of DIMACS start with the word c.
[[nodiscard]] bool is_comment_line(std::string_view line);

/// The next line of a numeric format that is neither blank nor a comment. Here any line that
/// starts with c is one.
inline bool next_data_line(Input& input, Words& words) {
  for (std::string_view line; input.next_line(line);) {
    words = Words(line);
    if (!words.done() && words.rest()[0] != 'c') return true;
  }
  return false;
}

/// The first such line, after the words that must start it. `expected` describes it.
[[nodiscard]] Words header_line_of(Input& input, std::string_view expected,
                                   std::string_view start = "");

/// Fails if a header declares far more things than `named` entries can speak of.
void check_declared(const Input& input, std::size_t line, std::uint64_t declared,
                    std::uint64_t named, std::string_view what,
                    std::uint64_t unused = limits::unused_vertices);

[[nodiscard]] bool starts_with_numbers(std::string_view line);

/// Whether the lines are numbers, apart from some that can only be comments in the DIMACS manner.
[[nodiscard]] bool numbers_with_c_comments(const std::vector<std::string_view>& lines);

}  // namespace mfasp
