// A look at the start of a text, without reading it.
#pragma once

#include <string_view>
#include <vector>

#include "io/text/input.hpp"

namespace mfasp {

/// The first unread lines that are neither blank nor comments, trimmed: some 1,000, or fewer if
/// they are long. They stay valid until the input is used again.
[[nodiscard]] std::vector<std::string_view> first_lines(Input& input);

}  // namespace mfasp
