// Cutting a line at its blanks, as in: a "b c" 0.5
#pragma once

#include <string>
#include <string_view>

#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"

namespace mfasp {

/// Appends the line's words. With `tuples`, whatever stands in round brackets is one word.
void cut_at_blanks(const Input& input, std::string_view line, bool tuples, CsvRow& cells);
/// Whether the line is like "(0, 0) (0, 1) {}".
[[nodiscard]] bool has_two_tuples(std::string_view line);
/// A name without the blanks and double quotes around it.
[[nodiscard]] std::string unquoted_name(const Input& input, std::string_view name);

}  // namespace mfasp
