// Keeping foreign text from being taken for syntax.
#pragma once

#include <string>
#include <string_view>

namespace mfasp {

/// For XML, HTML and Graphviz's HTML labels, in text and in attributes.
[[nodiscard]] std::string xml_escaped(std::string_view text);

/// In double quotes, unless the text is one plain word. Words::next_quoted undoes it.
[[nodiscard]] std::string word_quoted(std::string_view text);

[[nodiscard]] bool has_control_character(std::string_view text);

}  // namespace mfasp
