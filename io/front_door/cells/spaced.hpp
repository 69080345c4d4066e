// Cutting a line at its blanks, as in: a "b c" 0.5
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"

namespace mfasp {

/// Appends the line's words. With `tuples`, whatever stands in round brackets is one word.
void cut_at_blanks(const Input& input, std::string_view line, bool tuples, CsvRow& cells);
/// Whether the line is like "(0, 0) (0, 1) {}".
[[nodiscard]] bool has_two_tuples(std::string_view line);
/// Whether the lines are like "(0, 0) (1, 0) (0, 1)", with tuples that name vertices and are no
/// edges. That shows in tuples that recur, unless the lines are `known` to be adjacency lists.
[[nodiscard]] bool are_lists_of_tuples(const std::vector<std::string_view>& lines, bool known);
/// A name without the blanks and double quotes around it.
[[nodiscard]] std::string unquoted_name(const Input& input, std::string_view name);

}  // namespace mfasp
