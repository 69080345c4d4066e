// Cutting a line at its arrows, as in "a -- b" or "a -> b, c".
#pragma once

#include <deque>
#include <string_view>

#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"

namespace mfasp {

[[nodiscard]] bool has_arrow(std::string_view line);
/// Whether the line is like "New York -- Boston", where blanks cannot be meant to part names.
[[nodiscard]] bool joins_long_names(std::string_view line);
/// Appends the line's rows; "a -- b -- c" gives two. What follows the last arrow is cut at blanks
/// and commas, unless `long_names` are to be expected.
void cut_arrows(const Input& input, std::string_view line, bool long_names,
                std::deque<CsvRow>& rows);

}  // namespace mfasp
