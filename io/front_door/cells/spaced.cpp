#include "io/front_door/cells/spaced.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

/// The length of the tuple that starts the text, or 0 if its bracket is never closed.
std::size_t tuple_length(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '(') ++depth;
    if (text[at] == ')' && --depth == 0) return at + 1;
  }
  return 0;
}

std::string_view without_separators(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(" \t,;|"), text.size()));
}

}  // namespace

void cut_at_blanks(const Input& input, std::string_view line, bool tuples, CsvRow& cells) {
  for (Words words(line); !words.done();) {
    const std::string_view rest = words.rest();
    // networkx writes an edge's attributes in braces.
    if (rest[0] == '{' && cells.size() > 1) {
      cells.emplace_back(trim(rest));
      return;
    }
    if (!tuples || rest[0] != '(') {
      cells.push_back(words.next_quoted(input));
      continue;
    }

    const std::size_t end = tuple_length(rest);
    if (end == 0) input.fail("a bracket is never closed");
    cells.emplace_back(rest.substr(0, end));
    words = Words(without_separators(rest.substr(end)));
  }
}

bool has_two_tuples(std::string_view line) {
  const std::size_t gap = line.find(") (");
  return line[0] == '(' &&
         (gap != std::string_view::npos || line.find(")\t(") != std::string_view::npos) &&
         std::ranges::count(line.substr(0, line.find('{')), '(') == 2;
}

bool are_lists_of_tuples(const std::vector<std::string_view>& lines, bool known) {
  std::map<std::string_view, std::size_t> uses;
  std::size_t tuples = 0;
  for (std::string_view line : lines) {
    for (; !line.empty(); ++tuples) {
      const std::size_t end = line[0] == '(' ? tuple_length(line) : 0;
      if (end == 0) return false;
      ++uses[line.substr(0, end)];
      line = without_separators(line.substr(end));
    }
  }

  const auto once = std::ranges::count_if(uses, [](const auto& use) { return use.second == 1; });
  const bool recur =
      lines.size() > 1 && 2 * static_cast<std::size_t>(once) < tuples && !lines[0].ends_with(',');
  return tuples > lines.size() && (known || recur);
}

std::string unquoted_name(const Input& input, std::string_view name) {
  name = trim(name);
  return name.starts_with('"') ? Words(name).next_quoted(input) : std::string(name);
}

}  // namespace mfasp
