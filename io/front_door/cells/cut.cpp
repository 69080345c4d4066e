#include "io/front_door/cells/cut.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/front_door/cells/arrows.hpp"
#include "io/front_door/cells/keyed.hpp"
#include "io/front_door/cells/separated.hpp"
#include "io/front_door/cells/spaced.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"

namespace mfasp {
namespace {

using Lines = std::vector<std::string_view>;

/// Whether the text is one value in brackets, or a value a line.
bool is_listed(const Lines& lines) {
  std::string_view start = lines[0];
  const std::size_t sign = key_end(start, "[({,;");
  if (sign != std::string_view::npos && start[sign] == '=') {
    // "S1 = [1, 2]" is a row, and "edges = [(1, 2)]" the whole.
    start = trim(start.substr(sign + 1));
    const auto assigns = [](std::string_view line) {
      return key_end(line, "[({,;:") != std::string_view::npos && line[key_end(line, "")] == '=';
    };
    return start.find_first_of("[({") == 0 && std::ranges::count_if(lines, assigns) == 1 &&
           (start.size() == 1 || start.find_first_of("[({:", 1) != std::string_view::npos);
  }

  const std::size_t opener = start.find_first_of("[({");
  if (opener == std::string_view::npos) return false;
  const std::string_view call = start.substr(0, opener);
  if (!call.empty()) return start[opener] == '(' && (call.ends_with("View") || call == "array");

  // "(a) b" and "[x],y" are names in a table.
  const auto ends_in_bracket = [](std::string_view line) {
    line = trim(line.substr(0, line.find_last_not_of(",;") + 1));
    return line.ends_with(']') || line.ends_with(')');
  };
  const std::size_t closer = start.find_first_of("])");
  const bool nests = start.find_first_of("[({", 1) < closer;
  return start[0] == '{' || lines.size() == 1 || closer == std::string_view::npos || nests ||
         std::ranges::all_of(lines, ends_in_bracket);
}

bool has_separators(const Lines& lines) {
  const auto two_numbers = [](std::string_view line) {
    return starts_with_numbers(line) && line.find(';') == std::string_view::npos;
  };
  const auto quoted = [](std::string_view line) {
    return line[0] == '"' || line.find(" \"") < line.find('{');
  };
  return lines[0].starts_with("sep=") ||
         (!std::ranges::all_of(lines, two_numbers) &&
          (guess_separator(lines) != ' ' || std::ranges::any_of(lines, quoted)));
}

}  // namespace

Cut cut_of(Input& input) {
  if (input.options.hash_names) return Cut::separator;
  const Lines lines = first_lines(input);
  if (lines.empty()) input.fail("the file holds no data");
  const auto most = [&](const auto& test) {
    return 2 * std::ranges::count_if(lines, test) > std::ssize(lines);
  };

  if (input.options.separator) return Cut::separator;
  const bool adjacency =
      input.options.format == "adjlist" || extension_of(input.name()) == "adjlist";
  if (std::ranges::all_of(lines, has_two_tuples) || are_lists_of_tuples(lines, adjacency)) {
    return Cut::tuples;
  }
  if (is_listed(lines)) return Cut::listed;
  if (most([](std::string_view line) { return is_keyed(line, true); })) return Cut::keyed;
  if (most(has_arrow)) return Cut::arrows;
  return has_separators(lines) ? Cut::separator : Cut::blanks;
}

bool all_keyed(Input& input) {
  const Lines lines = first_lines(input);
  return lines[0].find("://") == std::string_view::npos &&
         std::ranges::all_of(lines, [](std::string_view line) { return is_keyed(line, false); });
}

}  // namespace mfasp
