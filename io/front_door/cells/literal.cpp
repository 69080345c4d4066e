#include "io/front_door/cells/literal.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/text/characters.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr std::string_view openers = "[({";

constexpr std::string_view closers = "])}";

struct Parser {
  const Input& input;
  std::string_view rest;
  std::size_t line;

  /// Up to `closer`, or to the end if that is 0.
  Json items(char closer, std::size_t depth) {
    input.check_nesting(line, depth);
    Json list = std::vector<Json>();
    list.line = line;
    while (skip(",;") != closer) {
      Json item = value(depth);
      const bool keyed = closer == '}' && skip("") == ':';
      if (list.items.empty() && keyed) list.kind = Json::Kind::object;
      if (keyed != (list.kind == Json::Kind::object)) fail("only some of these values have keys");
      if (keyed) rest.remove_prefix(1);
      const std::string key = keyed ? cell_of(item) : "";
      list.set(key, keyed ? value(depth) : std::move(item));
    }
    rest.remove_prefix(closer == 0 ? 0 : 1);
    return list;
  }

  [[noreturn]] void fail(const std::string& cause, const std::string& advice = {}) const {
    input.fail_at(line, cause, advice);
  }

  /// Passes blanks, comments and these characters. Returns the next, or 0 at the end.
  char skip(std::string_view also) {
    for (; !rest.empty(); rest.remove_prefix(1)) {
      if (starts_comment(rest)) rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
      if (rest.empty()) break;
      if (rest[0] == '\n' && rest.size() > 1) ++line;
      if (!is_blank(rest[0]) && also.find(rest[0]) == std::string_view::npos) return rest[0];
    }
    return 0;
  }

  Json value(std::size_t depth) {
    const char first = skip("");
    if (first == 0) input.fail_at(line, "a bracket is never closed", "is the file truncated?");
    if (const std::size_t kind = openers.find(first); kind != std::string_view::npos) {
      rest.remove_prefix(1);
      return items(closers[kind], depth + 1);
    }
    Json scalar = first == '"' || first == '\'' ? quoted() : word();
    scalar.line = line;
    if (!rest.starts_with('(')) return scalar;
    Json arguments = value(depth);
    if (arguments.items.size() > 1) fail("cannot read the call of " + in_quotes(scalar.text));
    return arguments.items.empty() ? arguments : arguments.items[0];
  }

  Json word() {
    const std::string_view text = rest.substr(0, rest.find_first_of(" \t\n,;:=[](){}"));
    if (text.empty()) fail("unexpected " + in_quotes(rest.substr(0, 1)) + " in a list");
    if (text == "..." || text == ellipsis) {
      fail("the list is shortened with '...'", "write out all its items");
    }
    rest.remove_prefix(text.size());
    return text == "None" || text == "null" ? Json() : Json(std::string(text));
  }

  Json quoted() {
    if (auto text = take_quoted(rest, R"(\'")")) return std::move(*text);
    fail("the quotation mark is never closed");
  }
};

/// The unread text as literals, past its comments and any "name =".
Json parse_assignment(Input& input) {
  std::string_view text = input.peek_all();
  std::size_t line = 1;
  for (; !text.empty() && Words(text.substr(0, text.find('\n'))).done(); ++line) {
    text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
  }
  const std::size_t sign = text.find_first_of("=[({\n");
  if (sign != std::string_view::npos && text[sign] == '=') text.remove_prefix(sign + 1);

  Json all = parse_literals(input, text, line);
  all.line = line;
  const auto is_scalar = [](const Json& item) { return item.items.empty(); };
  const bool one_row = all.items.size() == 1 && !all.items[0].items.empty() &&
                       all.items[0].kind == Json::Kind::array &&
                       std::ranges::all_of(all.items[0].items, is_scalar);
  return all.items.size() == 1 && !one_row ? std::move(all.items[0]) : all;
}

}  // namespace

std::vector<Json> parse_literals(const Input& input, std::string_view text, std::size_t line) {
  return Parser{input, text, line}.items(0, 0).items;
}

Json parse_document(Input& input) {
  // A fault in the file itself, such as in its encoding, is none of either syntax.
  (void)input.peek_all();
  try {
    return parse_json(input);
  } catch (const InputError& as_json) {
    try {
      return parse_assignment(input);
    } catch (const InputError&) {
      if (extension_of(input.name()) == "json") throw InputError(as_json);
      throw;
    }
  }
}

std::string cell_of(const Json& value) {
  if (value.kind == Json::Kind::object) return value.dump();
  if (value.kind != Json::Kind::array) return value.text;
  std::vector<std::string> parts;
  parts.reserve(value.items.size());
  for (const Json& item : value.items) parts.push_back(cell_of(item));
  return '(' + join(parts, ", ") + ')';
}

}  // namespace mfasp
