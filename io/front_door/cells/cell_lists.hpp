// Lists of names within one cell.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp {

/// What parts the names in cells such as "a, b", "a;b" or "a b".
[[nodiscard]] char list_separator(const std::vector<std::string_view>& cells);

/// The names in such a cell, or in "['a', 'b']".
[[nodiscard]] CsvRow list_in(const Input& input, std::size_t line, std::string_view cell,
                             char separator);

/// Appends the items of a list. A null fails, unless the user has allowed for missing names.
void add_cells(const Input& input, const Json& list, CsvRow& row);

}  // namespace mfasp
