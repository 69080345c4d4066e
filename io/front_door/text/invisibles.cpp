#include "io/front_door/text/invisibles.hpp"

#include <cstddef>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/text/characters.hpp"
#include "io/text/input.hpp"
#include "io/text/name_forms.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

void replace_from(std::string& text, std::size_t start, std::string_view old, std::string_view by) {
  if (text.find(old, start) == std::string::npos) return;
  const std::string replaced = replace_all(std::string_view(text).substr(start), old, by);
  text.replace(start, std::string::npos, replaced);
}

[[noreturn]] void refuse_doubtful(const Input& input, const std::string& name) {
  throw InputError(concat("the file is not UTF-8, and it matters whether the byte 0xA0 in ",
                          in_quotes(name), " is a no-break space or a letter"),
                   "name the file's encoding, as in --encoding windows-1252 or --encoding cp866")
      .at(input.name());
}

}  // namespace

ByteSource with_invisibles_as_seen(ByteSource text, std::shared_ptr<const bool> guessed) {
  return [source = std::move(text), uncertain = std::move(guessed)](std::string& out) {
    const std::size_t before = out.size();
    while (out.size() == before && source(out)) {
      if (*uncertain) break;
      replace_from(out, before, no_break_space, " ");
      replace_from(out, before, byte_order_mark, "");
    }
    return out.size() > before;
  };
}

void refuse_doubtful_blanks(const Input& input, const Names& names, std::size_t count) {
  if (!input.encoding_is_guessed() || names.numbered()) return;

  // The names as they would be if the byte were a blank. An empty one would be none.
  std::set<std::string> seen{""};
  std::vector<std::string> doubtful;
  for (std::size_t at = 0; at < count; ++at) {
    if (with_plain_blanks(names[at])) {
      doubtful.push_back(names[at]);
    } else {
      seen.insert(names[at]);
    }
  }

  for (const std::string& name : doubtful) {
    // A blank might also have ended the name.
    const std::string start = name.substr(0, name.find(no_break_space));
    const bool is_new = seen.insert(with_plain_blanks(name).value_or(name)).second;
    if (!is_new || (!start.empty() && start != with_plain_blanks(name) && seen.contains(start))) {
      refuse_doubtful(input, name);
    }
  }
}

}  // namespace mfasp
