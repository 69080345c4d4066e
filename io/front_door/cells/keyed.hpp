// Cutting a line that starts with its name, as in "a: b c" or "a = [b, c]".
#pragma once

#include <cstddef>
#include <string_view>

#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"

namespace mfasp {

/// Where the colon or equals sign after a row's name is. npos if there is none, or if one of
/// `never_before` comes first.
[[nodiscard]] std::size_t key_end(std::string_view line, std::string_view never_before);
/// Whether the line is like "name:a b". To be so `clearly`, a blank or a bracket follows the colon.
[[nodiscard]] bool is_keyed(std::string_view line, bool clearly);
/// Whether the line is like "a: New York, Boston", where only commas can be meant to part names.
[[nodiscard]] bool lists_long_names(std::string_view line);
/// The name, and then what it lists.
[[nodiscard]] CsvRow cut_keyed(const Input& input, std::string_view line, bool long_names);

}  // namespace mfasp
