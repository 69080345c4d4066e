// This file has the only calls into nlohmann-json.
#include "io/text/json.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/text/characters.hpp"
#include "io/text/input.hpp"

namespace mfasp {
namespace {

/// Walks the text for the parser and counts the lines that it has passed.
struct Cursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;
  std::size_t* line;
  std::size_t breaks = 0;

  reference operator*() const { return *at; }
  Cursor& operator++() {
    // A line break counts once more follows, since the parser reads one character past a number.
    if (*at == '\n') ++breaks;
    if (!is_blank(*at)) *line += std::exchange(breaks, 0);
    ++at;
    return *this;
  }
  bool operator==(const Cursor& other) const { return at == other.at; }
};

struct Builder {
  const Input& input;
  std::size_t line = 1;
  /// Holds the document as its only item.
  Json holder{};
  std::vector<Json*> open{&holder};
  std::string next_key{};

  bool add(Json value) {
    value.line = line;
    open.back()->set(std::exchange(next_key, {}), std::move(value));
    return true;
  }
  bool start(Json empty) {
    input.check_nesting(line, open.size());
    add(std::move(empty));
    open.push_back(&open.back()->items.back());
    return true;
  }
  bool end() {
    open.pop_back();
    return true;
  }

  bool null() { return add({}); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(value); }
  bool number_float(double /*rounded*/, const std::string& text) {
    return add(Json::number(replace_all(text, ",", ".")));
  }
  bool string(std::string& text) { return add(text); }
  static bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return start(Json::object()); }
  bool start_array(std::size_t /*size*/) { return start(std::vector<Json>()); }
  bool end_object() { return end(); }
  bool end_array() { return end(); }
  bool key(std::string& name) {
    next_key = name;
    return true;
  }
  [[nodiscard]] bool parse_error(std::size_t /*position*/, const std::string& token,
                                 const nlohmann::json::exception& error) const {
    // The library's message has its own code and position before a dash.
    std::string cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause = dash == std::string::npos ? "a number is too large" : cause.substr(dash + 3);
    input.fail_at(line, concat("not valid JSON near ", in_quotes(token), ": ",
                               cause.substr(0, cause.find("; last read"))));
  }
};

}  // namespace

std::string json_quoted(std::string_view text) {
  const auto plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, plain)) return concat('"', text, '"');
  const std::string quoted = nlohmann::json(std::string(text))
                                 .dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  // These two are invisible, and the front door does not take them literally unless they are
  // escaped.
  return replace_all(replace_all(quoted, no_break_space, "\\u00a0"), byte_order_mark, "\\ufeff");
}

Json parse_json(Input& input) {
  const std::string_view text = input.peek_all();
  Builder builder{input};
  nlohmann::json::sax_parse(Cursor{text.data(), &builder.line},
                            Cursor{text.data() + text.size(), &builder.line}, &builder,
                            nlohmann::json::input_format_t::json, true, true);
  return std::move(builder.holder.items.at(0));
}

Json Json::number(std::string digits) {
  Json value(std::move(digits));
  if (value.text.find('/') == std::string::npos) value.kind = Kind::number;
  return value;
}

Json Json::object(std::initializer_list<std::pair<const char*, Json>> members) {
  Json made;
  made.kind = Kind::object;
  for (const auto& [name, value] : members) made.set(name, value);
  return made;
}

void Json::set(std::string name, Json value) {
  value.key = std::move(name);
  items.push_back(std::move(value));
}

void Json::set(std::initializer_list<std::pair<const char*, Json>> members) {
  for (const auto& [name, value] : members) set(name, value);
}

std::string Json::dump() const {
  if (kind == Kind::null) return "null";
  if (kind == Kind::string) return json_quoted(text);
  if (kind != Kind::array && kind != Kind::object) return text;
  std::string out(1, kind == Kind::array ? '[' : '{');
  for (const Json& item : items) {
    if (out.size() > 1) out += ", ";
    if (kind == Kind::object) out += json_quoted(item.key) + ": ";
    out += item.dump();
  }
  return out + (kind == Kind::array ? ']' : '}');
}

}  // namespace mfasp
