// The form that a person would type: "name: a b c", one set a line. Commas and braces may go with
// the elements, "=" may stand for the colon, and double quotes keep a name together.
#include "io/cells/markup.hpp"
#include "io/sets/formats.hpp"
#include "io/sets/named_sets.hpp"

namespace mfasp {
namespace {

/// The line's name part and its elements, the latter with blanks for punctuation.
std::pair<std::string, std::string> split_line(const Input& input, std::string_view line) {
  std::string text(line);
  std::size_t colon = std::string::npos;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"') quoted = !quoted;
    if (quoted) {
      if (c == '\\') ++at;
    } else if (colon == std::string::npos) {
      if (c == ':' || c == '=') colon = at;
    } else if (c == ',' || c == '{' || c == '}') {
      text[at] = ' ';
    }
  }
  if (colon == std::string::npos) input.fail("expected a set, as in 'name: a b c'");
  return {std::string(trim(text.substr(0, colon))), text.substr(colon + 1)};
}

}  // namespace

SetSystem read_plain_sets(Input& input) {
  NamedSets sets;
  for (std::string_view line; input.next_line(line);) {
    if (Words(line).done()) continue;
    auto [name, members] = split_line(input, line);
    if (name.starts_with('"')) name = Words(name).next_quoted(input);
    if (name.empty()) input.fail("the set has no name before the colon");
    if (sets.has_set(name)) input.fail("set " + in_quotes(name) + " is defined twice");
    const Index set = sets.add_set(name);
    for (Words words(members); !words.done();) {
      const bool quoted = words.rest()[0] == '"';
      const std::string element = words.next_quoted(input);
      if (element.empty()) input.fail("an element has an empty name");
      if (!quoted && element.ends_with(':'))
        input.fail("a second set starts on this line, at " + in_quotes(element));
      sets.add_element(set, element);
    }
  }
  return std::move(sets).finish(input);
}

void write_plain_sets(Output& output, const SetSystem& system) {
  for (std::size_t set = 0; set < system.sets.size(); ++set) {
    std::string line = word_quoted(system.set_names[set]) + ':';
    for (const Element element : system.sets[set])
      line += ' ' + word_quoted(system.element_names[element]);
    output.write(line + '\n');
  }
}

}  // namespace mfasp
