// The start of a text, as the marks of formats look at it.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/input.hpp"

namespace mfasp {

struct TextStart {
  /// Valid until the input is used again.
  explicit TextStart(Input& input);

  /// Up to 64 KiB, trimmed and in lower case.
  std::string text;
  /// The lines of data, and the first of them in lower case with its line end.
  std::vector<std::string_view> lines;
  std::string first;
  std::string extension;
  /// Those above the text.
  std::size_t blank_lines = 0;

  /// Whether the first line of data starts with one of the marks, which are in lower case.
  [[nodiscard]] bool with(std::initializer_list<std::string_view> marks) const;
  [[nodiscard]] bool has(std::string_view mark) const;
  /// Whether the mark is within the first KiB.
  [[nodiscard]] bool has_early(std::string_view mark) const;
  /// How many lines of the file lie above the first that starts so.
  [[nodiscard]] std::size_t lines_above(std::string_view mark) const;
};

/// The word after "p" on a DIMACS problem line, or "edge" for any word that two counts follow.
[[nodiscard]] std::string problem_word(const std::vector<std::string_view>& lines);
/// Whether the line has only the characters of graph6 or sparse6.
[[nodiscard]] bool is_nauty_line(std::string_view line);

}  // namespace mfasp
