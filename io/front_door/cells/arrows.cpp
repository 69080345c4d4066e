#include "io/front_door/cells/arrows.hpp"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "io/front_door/cells/spaced.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"

namespace mfasp {
namespace {

/// Those in hexadecimal are Unicode's arrows and dashes.
constexpr std::string_view arrows[]{
    "<-->",         "<->",          "-->",          "---",          "->", "--",
    "\xE2\x86\x92", "\xE2\x86\x94", "\xE2\x80\x93", "\xE2\x80\x94", "-"};

/// The place and length of the first arrow. It stands between blanks, or else is all that parts the
/// line's words.
std::pair<std::size_t, std::size_t> find_arrow(std::string_view line) {
  if (line.find('-') == std::string_view::npos && line.find('\xE2') == std::string_view::npos) {
    return {std::string_view::npos, 0};
  }

  const std::size_t parted = std::min(line.find_first_of(" \t,;|\""), line.size());
  for (const std::string_view arrow : arrows) {
    const std::size_t spaced = line.find(concat(' ', arrow, ' '));
    if (spaced < line.find_first_of(",;\t")) return {spaced + 1, arrow.size()};
  }
  for (const std::string_view arrow : arrows) {
    const std::size_t at = line.find(arrow, 1);
    if (at == std::string_view::npos || at + arrow.size() >= parted || parted + 1 < line.size()) {
      continue;
    }
    if (arrow != "-" || std::ranges::count(line, '-') == 1) return {at, arrow.size()};
  }
  return {std::string_view::npos, 0};
}

}  // namespace

bool has_arrow(std::string_view line) { return find_arrow(line).first != std::string_view::npos; }

bool joins_long_names(std::string_view line) {
  return line[0] != '"' && has_arrow(line) &&
         trim(line.substr(0, find_arrow(line).first)).find(' ') != std::string_view::npos;
}

void cut_arrows(const Input& input, std::string_view line, bool long_names,
                std::deque<CsvRow>& rows) {
  line = trim(line.substr(0, line.find(" #")));
  if (line.ends_with(';')) line.remove_suffix(1);
  if (line.find(';') != std::string_view::npos) {
    input.fail("expected one edge a line, as in 'a -- b'");
  }
  if (input.weights != nullptr && line.ends_with(']') && line.find('=') < line.size()) {
    input.fail("attributes in brackets are read only in DOT",
               concat("put 'graph { }' around the lines, or take ", unweighted_offer));
  }
  if (line.ends_with(']')) line = trim(line.substr(0, line.rfind(" [")));

  CsvRow row;
  for (auto arrow = find_arrow(line); arrow.first != std::string_view::npos;
       arrow = find_arrow(line)) {
    row.push_back(unquoted_name(input, line.substr(0, arrow.first)));
    if (row.size() == 2) {
      rows.push_back(row);
      row.erase(row.begin());
    }
    const bool spaced = line[arrow.first - 1] == ' ';
    const std::string sign(line.substr(arrow.first, arrow.second));
    line = trim(line.substr(arrow.first + arrow.second));
    if (line.find(spaced ? ' ' + sign + ' ' : sign) == std::string_view::npos) break;
  }

  if (long_names || row.empty()) {
    row.push_back(unquoted_name(input, line));
  } else {
    cut_at_blanks(input, line.starts_with('"') ? std::string(line) : replace_all(line, ",", " "),
                  false, row);
  }
  rows.push_back(std::move(row));
}

}  // namespace mfasp
