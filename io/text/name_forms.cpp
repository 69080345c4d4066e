#include "io/text/name_forms.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "io/text/characters.hpp"

namespace mfasp {
namespace {

/// The first bytes of UTF-8 past ASCII, and of U+0300, below which all is composed already.
constexpr unsigned char past_ascii = 0x80;
constexpr unsigned char first_combining = 0xCC;

std::string mapped(std::string_view name, int options) {
  utf8proc_uint8_t* made = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()), std::ssize(name), &made,
                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | options));
  if (size < 0) return std::string(name);
  std::string text(made, made + size);
  std::free(made);
  return text;
}

bool all_below(std::string_view name, unsigned char bound) {
  return std::ranges::all_of(name, [&](unsigned char c) { return c < bound; });
}

}  // namespace

std::optional<std::string> composed(std::string_view name) {
  if (all_below(name, first_combining)) return std::nullopt;
  std::string text = mapped(name, 0);
  return text == name ? std::nullopt : std::optional(std::move(text));
}

std::optional<std::string> with_plain_blanks(std::string_view name) {
  if (name.find(no_break_space) == std::string_view::npos) return std::nullopt;
  return std::string(trim(replace_all(name, no_break_space, " ")));
}

std::string look_of(std::string_view name) {
  name = trim(name);
  if (name.size() > 1 && (name.ends_with('.') || name.ends_with(','))) name.remove_suffix(1);
  return all_below(name, past_ascii)
             ? lower_case(name)
             : mapped(name, UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
}

}  // namespace mfasp
