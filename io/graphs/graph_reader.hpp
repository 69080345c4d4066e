// Reading a graph whose format is known, such as one that mfasp wrote. Nothing is guessed.
#pragma once

#include <string>
#include <string_view>

#include "core/any_graph.hpp"
#include "io/text/input.hpp"

namespace mfasp {

/// The one graph of the input, in a format that is no table. A block graph stays in block form.
[[nodiscard]] AnyGraph read_graph_as(Input& input, std::string_view format);
/// The same for a file whose extension names its format, as .col and .blocks.gz do.
[[nodiscard]] AnyGraph read_graph_by_extension(const std::string& path);

}  // namespace mfasp
