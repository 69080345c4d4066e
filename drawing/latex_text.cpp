#include "drawing/latex_text.hpp"

#include <utf8proc.h>

#include <array>
#include <cstddef>
#include <cstdio>
#include <map>
#include <string>
#include <string_view>

#include "core/text.hpp"

namespace mfasp {
namespace {

constexpr char32_t subscript_zero = U'₀';

/// These stay as they are.
constexpr std::u32string_view accented =
    U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
    U"ĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

std::string utf8_of(char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  return {bytes.begin(), bytes.begin() + length};
}

std::string latex_of(char32_t code) {
  // A bracket or a star after a line break would be read as its option.
  static const std::map<char32_t, const char*> special{
      {'#', "\\#"},        {'$', "\\char36{}"},
      {'%', "\\%"},        {'&', "\\&"},
      {'_', "\\_"},        {'{', "$\\{$"},
      {'}', "$\\}$"},      {'\\', "$\\backslash$"},
      {'^', "\\^{}"},      {'~', "\\~{}"},
      {'<', "$<$"},        {'>', "$>$"},
      {'|', "$|$"},        {'"', "\\texttt{\\char34}"},
      {'[', "{[}"},        {']', "{]}"},
      {'*', "{*}"},        {'`', "{`}"},
      {U'×', "$\\times$"}, {U'½', "$\\frac12$"},
      {U'\u00a0', "~"}};
  if (const auto found = special.find(code); found != special.end()) return found->second;

  if (code >= subscript_zero && code <= subscript_zero + 9) {
    return concat("$_", static_cast<int>(code - subscript_zero), '$');
  }
  if ((code >= ' ' && code <= '~') || accented.find(code) != std::u32string_view::npos) {
    return utf8_of(code);
  }

  std::array<char, sizeof "{[}U+FFFFFFFF{]}"> name{};
  std::snprintf(name.data(), name.size(), "{[}U+%04X{]}", static_cast<unsigned>(code));
  return name.data();
}

/// What stands between & and the semicolon. Our pictures use only numbers.
char32_t entity(const std::string& text) {
  const bool is_hexadecimal = text.starts_with("#x");
  return static_cast<char32_t>(
      std::stoul(text.substr(is_hexadecimal ? 2 : 1), nullptr, is_hexadecimal ? 16 : 10));
}

/// The value of an attribute, or nothing.
std::string attribute(const std::string& tag, const std::string& name) {
  const std::size_t at = tag.find(name + "=\"");
  if (at == std::string::npos) return "";
  return split(tag.substr(at), '"').at(1);
}

class TagWriter {
 public:
  std::string operator()(const std::string& tag) {
    const std::string name = split(tag, ' ').front();
    if (name == "b") return "\\textbf{";
    if (name == "font") return "{\\scriptsize ";
    if (name == "/b" || name == "/font") return "}";
    if (name == "br/") return "\\\\";

    // A table without spacing only gives one cell a background.
    if (name == "table") is_tabular_ = !attribute(tag, "cellspacing").empty();
    if (!is_tabular_) return "";
    if (name == "table") return "\\begin{tabular}{llll}\n";
    if (name == "/table") return "\\end{tabular}";
    if (name == "tr") cells_ = 0;
    if (name == "/tr") return "\\\\\n";
    if (name == "td") return open_cell(tag);
    return name == "/td" ? "}" : "";
  }

 private:
  std::string open_cell(const std::string& tag) {
    std::string text = cells_ > 0 ? " & " : "";
    ++cells_;
    text += attribute(tag, "colspan").empty() ? "{" : "\\multicolumn{4}{c}{";

    const std::string swatch = attribute(tag, "bgcolor");
    if (swatch.empty()) return text;
    return concat(text, "\\tikz\\draw[fill=", tikz_colour(swatch), "] (0,0) rectangle (9pt,7pt);");
  }

  bool is_tabular_ = false;
  int cells_ = 0;
};

}  // namespace

std::string latex_text(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                         std::ssize(text), &code);
    if (code == '\'' && out.ends_with(' ')) {
      // An opening quotation mark.
      out += '`';
    } else {
      out += length > 0 ? latex_of(static_cast<char32_t>(code)) : "?";
    }
    // Two hyphens would become a dash.
    if (text.starts_with("--")) out += "{}";
    text.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
  }
  return out;
}

std::string latex_label(std::string_view html) {
  TagWriter tag_writer;
  std::string out;
  for (;;) {
    const std::size_t start = html.find_first_of("<&");
    // Graphviz wants each backslash twice, and line ends only stand between tags.
    out += latex_text(replace_all(replace_all(html.substr(0, start), "\\\\", "\\"), "\n", ""));
    if (start == std::string_view::npos) return out;

    const bool is_tag = html[start] == '<';
    const std::size_t end = html.find(is_tag ? '>' : ';', start);
    const std::string inside(html.substr(start + 1, end - start - 1));
    out += is_tag ? tag_writer(inside) : latex_of(entity(inside));
    html.remove_prefix(end + 1);
  }
}

std::string tikz_colour(const std::string& colour) {
  if (!colour.starts_with('#')) return colour;

  const auto part = [&](std::size_t at) { return std::stoi(colour.substr(at, 2), nullptr, 16); };
  return concat("{rgb,255:red,", part(1), ";green,", part(3), ";blue,", part(5), '}');
}

}  // namespace mfasp
