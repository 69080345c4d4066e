#include "io/text/markup.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/text/words.hpp"

namespace mfasp {

std::string xml_escaped(std::string_view text) {
  std::string out;
  for (const char c : text) {
    if (std::string_view("&<>\"'\t\n\r").find(c) != std::string_view::npos) {
      out += concat("&#", int{c}, ';');
    } else {
      out += is_control(c) ? '?' : c;
    }
  }
  return out;
}

std::string word_quoted(std::string_view text) {
  if (!text.empty() && !starts_comment(text) &&
      text.find_first_of(" \t\n\";,:={}[]()'") == std::string_view::npos) {
    return std::string(text);
  }
  return '"' + replace_all(replace_all(text, "\\", "\\\\"), "\"", "\\\"") + '"';
}

bool has_control_character(std::string_view text) { return std::ranges::any_of(text, is_control); }

}  // namespace mfasp
