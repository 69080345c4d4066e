// Writing the lines of a table, so that a spreadsheet opens it safely.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mfasp {

using CsvRow = std::vector<std::string>;

/// With quotes where needed. A field that a spreadsheet would run as a formula gets an apostrophe
/// in front, which a reader takes off again.
[[nodiscard]] std::string csv_field(std::string_view field);

[[nodiscard]] std::string csv_line(const CsvRow& fields, char separator = ',');

/// Whether a spreadsheet would run the text, even after apostrophes and blanks.
[[nodiscard]] bool looks_like_formula(std::string_view text);

}  // namespace mfasp
