// Keeping foreign text from being taken for Markdown.
#pragma once

#include <string>
#include <string_view>

namespace mfasp {

/// For use within a line or a table's cell. Line breaks become blanks.
[[nodiscard]] std::string markdown_escaped(std::string_view text);

}  // namespace mfasp
