// Single characters of Unicode, in UTF-8.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace mfasp {

inline constexpr std::string_view no_break_space = "\xC2\xA0";
inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
inline constexpr std::string_view ellipsis = "\xE2\x80\xA6";

/// Whether Unicode has room for a character there: up to U+10FFFF, and not among the surrogates.
[[nodiscard]] constexpr bool is_character(std::uint32_t code) {
  return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}
[[nodiscard]] std::string utf8(std::uint32_t code);

/// HTML's names of U+00A0 to U+00FF.
inline constexpr std::string_view latin_1_entities =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
    "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
    "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
    "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
    "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
    "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
    "ucirc uuml yacute thorn yuml";

inline constexpr std::uint32_t first_latin_1_entity = 0xA0;

}  // namespace mfasp
