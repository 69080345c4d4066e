#include "io/front_door/cells/spaced.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {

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

    std::size_t end = 1;
    for (int depth = 1; depth > 0; ++end) {
      if (end == rest.size()) input.fail("a bracket is never closed");
      if (rest[end] == '(') ++depth;
      if (rest[end] == ')') --depth;
    }
    cells.emplace_back(rest.substr(0, end));
    words = Words(rest.substr(end));
  }
}

bool has_two_tuples(std::string_view line) {
  const std::size_t gap = line.find(") (");
  return line[0] == '(' &&
         (gap != std::string_view::npos || line.find(")\t(") != std::string_view::npos) &&
         std::ranges::count(line.substr(0, line.find('{')), '(') == 2;
}

std::string unquoted_name(const Input& input, std::string_view name) {
  name = trim(name);
  return name.starts_with('"') ? Words(name).next_quoted(input) : std::string(name);
}

}  // namespace mfasp
