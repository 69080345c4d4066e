#include "io/text/markdown.hpp"

#include <string>
#include <string_view>

#include "core/text.hpp"

namespace mfasp {

std::string markdown_escaped(std::string_view text) {
  constexpr std::string_view syntax = "\\`*_[]|~$#";
  std::string escaped;
  for (const char c : text) {
    // Not every renderer takes a backslash before these three.
    if (c == '<') {
      escaped += "&lt;";
    } else if (c == '>') {
      escaped += "&gt;";
    } else if (c == '&') {
      escaped += "&amp;";
    } else if (is_control(c)) {
      escaped += ' ';
    } else {
      if (syntax.find(c) != std::string_view::npos) escaped += '\\';
      escaped += c;
    }
  }
  return escaped;
}

}  // namespace mfasp
