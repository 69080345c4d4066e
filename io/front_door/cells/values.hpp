// What cells hold, and how they look.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mfasp {

using Texts = std::vector<std::string_view>;

/// Nothing, NA, NaN, null and the like.
[[nodiscard]] bool is_missing(std::string_view cell);

/// As in 2024-01-31, 31.1.2024 or 12:30, whatever follows. An IP address is no date.
[[nodiscard]] bool is_date(std::string_view cell);

/// A number, a date, a time of day, or attributes in braces.
[[nodiscard]] bool is_measure(std::string_view cell);

/// As the entry of a matrix: a number, 1 for a tick and 0 for a blank. Nothing for other text.
[[nodiscard]] std::optional<double> entry_of(std::string_view cell);

/// Whether all are such entries; whether all are 0 or 1.
[[nodiscard]] bool all_entries(const Texts& cells);

[[nodiscard]] bool all_flags(const Texts& cells);

/// The length of the name in "name,0.5"; nothing if no weight follows it.
[[nodiscard]] std::optional<std::size_t> before_weight(std::string_view cell);

/// The two names in Cytoscape's "a (relation) b".
[[nodiscard]] std::optional<std::pair<std::string_view, std::string_view>> ends_in(
    std::string_view cell);

/// The runs of capitals, small letters and digits, as in "Aa9" for "Node17".
[[nodiscard]] std::string style_of(std::string_view name);

/// Whether all are one word with a number, as in S1, S2, S3.
[[nodiscard]] bool is_series(const Texts& names);

/// Whether they are whole numbers, each above the one before.
[[nodiscard]] bool ascends(std::span<const std::string> cells);

/// In lower case, without blanks and punctuation.
[[nodiscard]] std::string bare(std::string_view heading);

/// As Cost, weights and "Price (EUR)" do.
[[nodiscard]] bool heads_costs(std::string_view heading);

}  // namespace mfasp
