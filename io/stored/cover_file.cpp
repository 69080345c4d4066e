#include "io/stored/cover_file.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/json_reader.hpp"
#include "io/text/words.hpp"

namespace mfasp {

CoverNames read_cover_names(Input& input, bool c_is_a_name) {
  CoverNames found;
  std::vector<NameOnLine>& names = found.names;
  const std::string start(trim(input.peek(1024)).substr(0, 1));
  if (start.starts_with('{') || start.starts_with('[')) {
    const JsonReader json(input);
    const Json& cover = start.starts_with('{') ? json.member(json.root(), "cover") : json.root();
    for (const Json& item : json.list(cover, "\"cover\"")) {
      names.push_back({json.text(item, "a name"), item.line});
    }
    return found;
  }

  std::size_t lines = 0;
  std::optional<std::size_t> first_comment;
  for (std::string_view line; input.next_line(line);) {
    if (!c_is_a_name && Words(line).next() == "c") {
      first_comment = first_comment.value_or(input.line_number());
      continue;
    }
    Words words(line);
    if (!words.done()) ++lines;
    while (!words.done()) {
      names.push_back({std::string(words.next_quoted(input)), input.line_number()});
    }
  }

  found.may_start_with_size = lines > 0 && lines == names.size() && is_digits(names[0].name);
  found.has_comments = first_comment.has_value();
  // In any other file, that c is a name which the source lacks.
  if (first_comment && !found.may_start_with_size) names.push_back({"c", *first_comment});
  return found;
}

}  // namespace mfasp
