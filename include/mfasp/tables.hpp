// The rules and checks that a file gets, for names and tables that are in memory.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace mfasp {

/// The headings, and then the rows. The rules look at the first 1,000 of those.
using TextTable = std::vector<std::vector<std::string>>;

/// The two columns that hold the ends of edges, counted from 0. Throws InputError if the table may
/// mean something else.
[[nodiscard]] std::pair<std::size_t, std::size_t> edge_columns(const TextTable& table);
/// The column that holds their weights, if any. Throws InputError if that is in doubt.
[[nodiscard]] std::optional<std::size_t> weight_column(const TextTable& table, std::size_t first,
                                                       std::size_t second);

/// Notices on distinct names that are probably slips, such as "1.0" beside "1", or "NaN". A lone
/// word among numbers counts only if the names were `all_text`, so that nobody chose their types.
[[nodiscard]] std::vector<std::string> suspect_names(const std::vector<std::string>& names,
                                                     bool all_text = true);

}  // namespace mfasp
