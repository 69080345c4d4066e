#include "io/front_door/cells/keyed.hpp"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/cell_lists.hpp"
#include "io/front_door/cells/literal.hpp"
#include "io/front_door/cells/spaced.hpp"
#include "io/text/characters.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

bool is_printed_list(std::string_view list) {
  const std::initializer_list<std::string_view> starts{"[",  "(",    "{'",        "{(",
                                                       "{{", "set(", "frozenset("};
  return std::ranges::any_of(starts,
                             [&](std::string_view start) { return list.starts_with(start); });
}

CsvRow names_in_printed_list(const Input& input, std::string_view list) {
  const std::vector<Json> lists = parse_literals(input, list, input.line_number());
  const auto plain = [](const Json& item) { return !item.text.empty(); };
  if (lists.size() != 1 || !std::ranges::all_of(lists[0].items, plain)) {
    input.fail("expected one list of names, as in 'name = [a, b]'",
               "put a name with brackets in double quotes");
  }

  CsvRow names;
  for (const Json& item : lists[0].items) names.push_back(item.text);
  return names;
}

/// Commas and braces count as blanks here, unless they are in quotes.
CsvRow names_in_words(const Input& input, std::string list) {
  bool quoted = false;
  for (std::size_t at = 0; at < list.size(); ++at) {
    if (list[at] == '"') quoted = !quoted;
    if (quoted && list[at] == '\\') ++at;
    if (!quoted && (list[at] == ',' || list[at] == '{' || list[at] == '}')) list[at] = ' ';
  }

  CsvRow names;
  for (Words words(list); !words.done();) {
    const bool bare = words.rest()[0] != '"';
    const std::string& name = names.emplace_back(words.next_quoted(input));
    if (name.empty()) input.fail("an element has an empty name");
    if (bare && (name.ends_with(':') || name == "=")) {
      input.fail("a second set starts on this line, at " + in_quotes(name));
    }
    if (bare && (name == "..." || name == ellipsis)) {
      input.fail("the list is shortened with '...'", "write out all its elements");
    }
  }
  return names;
}

CsvRow listed_names(const Input& input, std::string_view list, bool long_names) {
  if (is_printed_list(list)) return names_in_printed_list(input, list);
  if (long_names && list.find_first_of("\"{") == std::string_view::npos) {
    return list_in(input, input.line_number(), list.substr(0, list.find(" #")), ',');
  }
  return names_in_words(input, std::string(list));
}

}  // namespace

std::size_t key_end(std::string_view line, std::string_view never_before) {
  bool quoted = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (c == '"') quoted = !quoted;
    if (quoted && c == '\\') ++at;
    if (quoted) continue;
    if (c == ':' || c == '=') return at;
    if (never_before.find(c) != std::string_view::npos) break;
  }
  return std::string_view::npos;
}

bool is_keyed(std::string_view line, bool clearly) {
  const std::size_t colon = key_end(line, clearly ? "{,;" : "{,;\t");
  return colon != std::string_view::npos &&
         (!clearly || colon + 1 == line.size() || is_blank(line[colon + 1]) ||
          line[colon + 1] == '{' || line[colon + 1] == '[');
}

bool lists_long_names(std::string_view line) {
  const std::size_t colon = key_end(line, "");
  const std::string_view list = colon == std::string_view::npos
                                    ? ""
                                    : line.substr(colon + 1, line.find(" #", colon) - colon - 1);
  const auto parts = split(list, ',');
  return parts.size() > 1 && list.find_first_of("\"[({") == std::string_view::npos &&
         std::ranges::any_of(parts, [](const std::string& part) {
           return trim(part).find(' ') != std::string_view::npos;
         });
}

CsvRow cut_keyed(const Input& input, std::string_view line, bool long_names) {
  const std::size_t colon = key_end(line, "");
  if (colon == std::string_view::npos) input.fail("expected a set or a list, as in 'name: a b c'");
  std::string name = unquoted_name(input, line.substr(0, colon));
  if (name.empty()) input.fail("there is no name before the colon");

  CsvRow cells = listed_names(input, trim(line.substr(colon + 1)), long_names);
  cells.insert(cells.begin(), std::move(name));
  return cells;
}

}  // namespace mfasp
