// Values as Python prints them and people type them: [(0, 1), ('a', 'b')], {'s': {1, 2}}.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp {

/// The printed values in a text that starts at `line`. Tuples and sets become arrays, and commas
/// may be missing. A call such as EdgeView([...]) stands for its argument.
[[nodiscard]] std::vector<Json> parse_literals(const Input& input, std::string_view text,
                                               std::size_t line);

/// The unread text as JSON, or else as literals, perhaps after "name =". Several values make an
/// array.
[[nodiscard]] Json parse_document(Input& input);

/// A scalar's text, or a tuple as in "(0, 1)". Empty for null.
[[nodiscard]] std::string cell_of(const Json& value);

}  // namespace mfasp
