#include "io/stored/cover_file.hpp"

#include <string>
#include <vector>

#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/json_reader.hpp"
#include "io/text/words.hpp"

namespace mfasp {

std::vector<NameOnLine> read_cover_names(Input& input) {
  std::vector<NameOnLine> names;
  const std::string start(trim(input.peek(1024)).substr(0, 1));
  if (start.starts_with('{') || start.starts_with('[')) {
    const JsonReader json(input);
    const Json& cover = start.starts_with('{') ? json.member(json.root(), "cover") : json.root();
    for (const Json& item : json.list(cover, "\"cover\"")) {
      names.push_back({json.text(item, "a name"), item.line});
    }
    return names;
  }
  for (std::string_view line; input.next_line(line);) {
    for (Words words(line); !words.done();) {
      names.push_back({std::string(words.next_quoted(input)), input.line_number()});
    }
  }
  return names;
}

}  // namespace mfasp
