#include "experiments/report/latex.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {
namespace {

std::string ascii_escaped(char c) {
  static const std::map<char, const char*> by_name{
      {'\\', R"(\textbackslash{})"}, {'^', R"(\textasciicircum{})"}, {'~', R"(\textasciitilde{})"},
      {'<', R"(\textless{})"},       {'>', R"(\textgreater{})"},     {'|', R"(\textbar{})"},
      {'"', R"(\texttt{"})"},        {'`', R"(\texttt{\char18})"}};
  if (by_name.contains(c)) return by_name.at(c);
  if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) return {'\\', c};
  // After the end of a row, LaTeX would take these for its arguments.
  if (c == '[' || c == '*') return {'{', c, '}'};
  return {is_control(c) || c == '\x7F' ? ' ' : c};
}

/// Whether the text starts with an accented letter that LaTeX's default font can set.
bool starts_with_known_letter(std::string_view text) {
  constexpr std::string_view letters =
      "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĆćČčĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŮůŰűŹź"
      "ŻżŽž";
  // Each has two bytes.
  return text.size() >= 2 && letters.find(text.substr(0, 2)) % 2 == 0;
}

/// Parted at the blank nearest to its middle.
std::string stacked(const std::string& heading, char alignment) {
  const auto longer_part = [&](std::size_t at) { return std::max(at, heading.size() - at); };
  std::size_t cut = 0;
  for (std::size_t at = 0; at < heading.size(); ++at) {
    if (heading[at] == ' ' && longer_part(at) < longer_part(cut)) cut = at;
  }
  if (cut == 0) return latex_escaped(heading);
  return concat(R"(\begin{tabular}[b]{@{})", alignment, "@{}}",
                latex_escaped(heading.substr(0, cut)), R"(\\)",
                latex_escaped(heading.substr(cut + 1)), R"(\end{tabular})");
}

}  // namespace

std::string latex_escaped(std::string_view text) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  constexpr unsigned first_beyond_ascii = 0x80;

  std::string escaped;
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text[0]);
    const std::size_t length = starts_with_known_letter(text) ? 2 : 1;
    if (length == 2) {
      escaped += text.substr(0, length);
    } else if (byte >= first_beyond_ascii) {
      escaped += concat(R"(\textbackslash{}x)", digits[byte / digits.size()],
                        digits[byte % digits.size()]);
    } else if (text[0] == '\'' && escaped.ends_with(' ')) {
      // An opening quotation mark.
      escaped += '`';
    } else {
      escaped += ascii_escaped(text[0]);
      // Two hyphens would become a dash.
      if (text.starts_with("--")) escaped += "{}";
    }
    text.remove_prefix(length);
  }
  return escaped;
}

std::string latex_tabular(const std::vector<std::string>& header,
                          const std::vector<std::vector<Cell>>& rows) {
  std::string alignments;
  std::vector<std::string> headings;
  for (std::size_t at = 0; at < header.size(); ++at) {
    alignments += at == 0 ? 'l' : 'r';
    headings.push_back(stacked(header[at], alignments.back()));
  }

  std::string text = concat("\\begin{tabular}{", alignments, "}\n\\hline\n", join(headings, " &\n"),
                            " \\\\\n\\hline\n");
  for (const std::vector<Cell>& row : rows) {
    std::vector<std::string> cells;
    for (const Cell& cell : row) cells.push_back(latex_escaped(cell.text));
    text += join(cells, " & ") + " \\\\\n";
  }
  return text + "\\hline\n\\end{tabular}\n";
}

}  // namespace mfasp
