// GML: nested lists of keys and values, "graph [ node [ id 0 label "a" ] edge [ source 0 ... ] ]".
#include <charconv>
#include <map>

#include "io/cells/markup.hpp"
#include "io/graphs/declared_nodes.hpp"

namespace mfasp {
namespace {

/// GML writes whatever is not plain ASCII as an HTML entity.
std::string without_entities(std::string_view text) {
  static const std::map<std::string_view, std::uint32_t> named = [] {
    std::map<std::string_view, std::uint32_t> all{
        {"amp", '&'}, {"quot", '"'}, {"lt", '<'}, {"gt", '>'}, {"apos", '\''}};
    std::uint32_t code = 0xA0;
    for (const std::string_view name : words_of(latin_1_entities)) all[name] = code++;
    return all;
  }();
  std::string out;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t length =
        text[at] == '&' ? text.substr(at, 12).find(';') : std::string_view::npos;
    std::uint32_t code = 0;
    if (length != std::string_view::npos) {
      const std::string_view name = text.substr(at + 1, length - 1);
      const bool hex = name.starts_with("#x");
      if (name.starts_with('#'))
        std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(), code,
                        hex ? 16 : 10);
      if (named.contains(name)) code = named.at(name);
    }
    if (code == 0 || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) {
      out += text[at];
    } else {
      out += utf8(code);
      at += length;
    }
  }
  return out;
}

class Reader {
 public:
  explicit Reader(Input& input) : input_(input) {}

  void run(const GraphSink& sink) {
    bool any = false;
    read_list(0, [&](const std::string& key) {
      if (key != "graph" || token_ != Token::open) return false;
      sink(read_graph());
      return any = true;
    });
    if (!any) input_.fail("there is no 'graph [ ... ]'");
  }

 private:
  enum class Token { word, string, open, close, end };
  /// Told each key, with its value as the current token. Returns whether it has read a list.
  using Visit = std::function<bool(const std::string&)>;

  void advance() {
    for (rest_ = trim(rest_); rest_.empty() || starts_comment(rest_); rest_ = trim(rest_)) {
      token_ = Token::end;
      if (!input_.next_line(rest_)) return;
    }
    if (rest_[0] == '"') return read_string();
    token_ = rest_[0] == '[' ? Token::open : rest_[0] == ']' ? Token::close : Token::word;
    text_ = rest_.substr(0, token_ == Token::word ? rest_.find_first_of(" \t[]\"") : 1);
    rest_.remove_prefix(text_.size());
  }

  void read_string() {
    const std::size_t line = input_.line_number();
    token_ = Token::string;
    text_.clear();
    for (rest_.remove_prefix(1); rest_.find('"') == std::string_view::npos;) {
      text_ += concat(rest_, '\n');
      if (text_.size() > limits::line_bytes || !input_.next_line(rest_)) {
        input_.fail_at(line, "the quotation mark is never closed");
      }
    }
    text_ = without_entities(concat(text_, rest_.substr(0, rest_.find('"'))));
    rest_.remove_prefix(rest_.find('"') + 1);
  }

  void read_list(std::size_t depth, const Visit& visit) {
    input_.check_nesting(input_.line_number(), depth);
    for (advance(); token_ != (depth == 0 ? Token::end : Token::close); advance()) {
      if (token_ == Token::end) input_.fail("the file ends inside a list; is it truncated?");
      const auto in_key = [](char c) { return c > ' ' && c <= '~'; };
      if (token_ != Token::word || !std::ranges::all_of(text_, in_key))
        input_.fail("expected a key, but found " + in_quotes(text_));
      const std::string key = lower_case(text_);
      advance();
      if (token_ == Token::close || token_ == Token::end)
        input_.fail("the key " + in_quotes(key) + " has no value");
      if (!visit(key) && token_ == Token::open)
        read_list(depth + 1, [](const std::string&) { return false; });
    }
  }

  void read_item(const std::string& kind, DeclaredNodes& nodes) {
    const std::size_t line = input_.line_number();
    std::map<std::string, std::string> values;
    read_list(2, [&](const std::string& key) {
      const bool identifies = key == "id" || key == "source" || key == "target";
      if (token_ != Token::open && !values.emplace(key, text_).second && identifies) {
        input_.fail(concat("this ", kind, " has a second ", key));
      }
      return false;
    });
    const auto required = [&](const std::string& key) {
      if (values[key].empty()) input_.fail_at(line, concat("this ", kind, " has no ", key));
      return values[key];
    };
    if (kind == "node") return nodes.add_node(input_, line, required("id"), values["label"]);
    const std::string source = required("source");
    nodes.add_edge(line, source, required("target"));
    if (values.contains("value") || values.contains("weight")) ++nodes.entries.weighted;
  }

  NamedGraph read_graph() {
    DeclaredNodes nodes;
    bool directed = false;
    read_list(1, [&](const std::string& key) {
      if (key == "directed") directed = text_ == "1";
      if (key != "node" && key != "edge") return false;
      if (token_ != Token::open) input_.fail("expected '[' after " + key);
      read_item(key, nodes);
      return true;
    });
    if (directed) nodes.entries.directed = nodes.entries.edges.entries();
    return std::move(nodes).finish(input_);
  }

  Input& input_;
  std::string_view rest_;
  Token token_ = Token::end;
  std::string text_;
};

}  // namespace

void read_gml(Input& input, const GraphSink& sink) { Reader(input).run(sink); }

}  // namespace mfasp
