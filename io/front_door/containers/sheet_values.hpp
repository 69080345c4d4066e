// How a workbook stores the value of a cell (ECMA-376), and the text that a reader should see.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace mfasp {

/// A stored text with escapes such as _x000D_ undone, and without line ends around it.
[[nodiscard]] std::string sheet_text(std::string_view stored);

/// The shortest digits of the stored number: 1.1 for 1.1000000000000001.
[[nodiscard]] std::string sheet_number(std::string_view stored);

/// As in 2024-01-31 or 2024-01-31 12:30:00, from a count of days.
[[nodiscard]] std::string sheet_date(std::string_view stored, bool from_1904);

/// Whether a number format shows a date or a time. Only a workbook's own formats have a `code`.
[[nodiscard]] bool shows_date(std::uint64_t format, std::string_view code);

}  // namespace mfasp
