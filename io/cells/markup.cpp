#include "io/cells/markup.hpp"

#include <algorithm>

#include "io/cells/words.hpp"

namespace mfasp {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }

}  // namespace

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

std::string shell_quoted(std::string_view text) {
  const auto plain = [](char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
           std::string_view("_-./").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, plain)) return std::string(text);
  return "'" + replace_all(text, "'", "'\\''") + "'";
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
