#include "io/graphs/gml.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "io/graphs/declared_nodes.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/limits.hpp"
#include "io/text/characters.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// The character that "amp", "#233" or "#xE9" stands for, or 0.
std::uint32_t entity_code(std::string_view name) {
  static const std::map<std::string_view, std::uint32_t> named = [] {
    std::map<std::string_view, std::uint32_t> all{
        {"amp", '&'}, {"quot", '"'}, {"lt", '<'}, {"gt", '>'}, {"apos", '\''}};
    std::uint32_t code = first_latin_1_entity;
    for (const std::string_view entity : words_of(latin_1_entities)) all[entity] = code++;
    return all;
  }();
  if (named.contains(name)) return named.at(name);
  if (!name.starts_with('#')) return 0;

  const bool hex = name.starts_with("#x");
  std::uint32_t code = 0;
  std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(), code, hex ? 16 : 10);
  return is_character(code) ? code : 0;
}

/// GML writes whatever is not plain ASCII as an HTML entity.
std::string without_entities(std::string_view text) {
  constexpr std::size_t longest_entity = 12;
  std::string out;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t length =
        text[at] == '&' ? text.substr(at, longest_entity).find(';') : std::string_view::npos;
    const std::uint32_t code =
        length == std::string_view::npos ? 0 : entity_code(text.substr(at + 1, length - 1));
    if (code == 0) {
      out += text[at];
    } else {
      out += utf8(code);
      at += length;
    }
  }
  return out;
}

enum class Token { word, string, open, close, end };

struct Reader {
  Input& input;
  std::string_view rest{};
  Token token = Token::end;
  std::string text{};

  void advance() {
    for (rest = trim(rest); rest.empty() || starts_comment(rest); rest = trim(rest)) {
      token = Token::end;
      if (!input.next_line(rest)) return;
    }

    if (rest[0] == '"') {
      read_string();
      return;
    }
    token = Token::word;
    if (rest[0] == '[') token = Token::open;
    if (rest[0] == ']') token = Token::close;
    text = rest.substr(0, token == Token::word ? rest.find_first_of(" \t[]\"") : 1);
    rest.remove_prefix(text.size());
  }

  void read_string() {
    const std::size_t line = input.line_number();
    token = Token::string;
    text.clear();
    for (rest.remove_prefix(1); rest.find('"') == std::string_view::npos;) {
      text += concat(rest, '\n');
      if (text.size() > limits::line_bytes || !input.next_line(rest)) {
        input.fail_at(line, "the quotation mark is never closed");
      }
    }
    text = without_entities(concat(text, rest.substr(0, rest.find('"'))));
    rest.remove_prefix(rest.find('"') + 1);
  }

  /// `visit` is told each key, with its value as the current token, and says if it read a list.
  void read_list(std::size_t depth, const std::function<bool(const std::string&)>& visit) {
    input.check_nesting(input.line_number(), depth);
    for (advance(); token != (depth == 0 ? Token::end : Token::close); advance()) {
      if (token == Token::end) input.fail_truncated("the file ends inside a list");
      const auto in_key = [](char c) { return c > ' ' && c <= '~'; };
      if (token != Token::word || !std::ranges::all_of(text, in_key)) {
        input.fail("expected a key, but found " + in_quotes(text));
      }
      const std::string key = lower_case(text);
      advance();
      if (token == Token::close || token == Token::end) {
        input.fail("the key " + in_quotes(key) + " has no value");
      }
      if (!visit(key) && token == Token::open) {
        read_list(depth + 1, [](const std::string&) { return false; });
      }
    }
  }

  void read_item(const std::string& kind, DeclaredNodes& nodes) {
    const std::size_t line = input.line_number();
    std::map<std::string, std::string> values;
    read_list(2, [&](const std::string& key) {
      const bool identifies = key == "id" || key == "source" || key == "target";
      if (token != Token::open && !values.emplace(key, text).second && identifies) {
        input.fail(concat("this ", kind, " has a second ", key));
      }
      return false;
    });
    const auto required = [&](const std::string& key) {
      if (values[key].empty()) input.fail_at(line, concat("this ", kind, " has no ", key));
      return values[key];
    };

    if (kind == "node") {
      nodes.add_node(input, line, required("id"), values["label"]);
      return;
    }
    const std::string source = required("source");
    const Edge edge = nodes.add_edge(line, source, required("target"));
    if (values.contains("value") || values.contains("weight")) ++nodes.entries.weighted;
    if (input.weights == nullptr) return;
    for (const auto& [key, value] : values) input.weights->add_attribute(line, edge, key, value);
  }

  NamedGraph read_graph() {
    DeclaredNodes nodes;
    bool directed = false;
    read_list(1, [&](const std::string& key) {
      if (key == "directed") directed = text == "1";
      if (key != "node" && key != "edge") return false;
      if (token != Token::open) input.fail("expected '[' after " + key);
      read_item(key, nodes);
      return true;
    });
    return std::move(nodes).finish(input, directed);
  }
};

}  // namespace

void read_gml(Input& input, const GraphSink& sink) {
  Reader reader{input};
  bool any = false;
  reader.read_list(0, [&](const std::string& key) {
    if (key != "graph" || reader.token != Token::open) return false;
    sink(reader.read_graph());
    any = true;
    return true;
  });
  if (!any) input.fail("there is no 'graph [ ... ]'");
}

}  // namespace mfasp
