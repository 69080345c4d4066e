// GraphML, streamed through expat. Boost.Graph's reader loads the whole tree, recurses on nesting
// and reports no lines. Nodes are named by their ids, and nested graphs join the outer one.
#include <expat.h>

#include <exception>
#include <memory>
#include <utility>

#include "io/cells/markup.hpp"
#include "io/graphs/declared_nodes.hpp"

namespace mfasp {
namespace {

class Reader {
 public:
  Reader(Input& input, const GraphSink& sink) : input_(input), sink_(sink) {}

  void run() {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* name, const char** attributes) {
          guarded(self, [&](Reader& reader) { reader.open(name, attributes); });
        },
        [](void* self, const char*) { guarded(self, [](Reader& reader) { reader.close(); }); });
    XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto...) {
      guarded(self, [](Reader& reader) { reader.fail("entity declarations are not read"); });
    });
    // XML allows nothing before its declaration, but editors leave blank lines there.
    std::string_view chunk;
    while (input_.peek(1).starts_with('\n') && input_.next_line(chunk)) ++skipped_;
    for (bool first = true; first || !chunk.empty(); first = false) {
      chunk = input_.next_chunk();
      while (first && chunk.size() > 1 && (chunk[0] == ' ' || chunk[0] == '\t'))
        chunk.remove_prefix(1);
      parse(chunk);
    }
    if (graphs_ == 0) fail("there is no <graph> element");
  }

 private:
  /// An exception must not pass through expat's C frames.
  template <typename Work>
  static void guarded(void* self, const Work& work) {
    Reader& reader = *static_cast<Reader*>(self);
    try {
      if (!reader.failure_) work(reader);
    } catch (...) {
      reader.failure_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  void parse(std::string_view chunk) {
    const auto status = XML_Parse(parser_.get(), chunk.data(), static_cast<int>(chunk.size()),
                                  chunk.empty() ? 1 : 0);
    if (failure_) std::rethrow_exception(failure_);
    if (status != XML_STATUS_OK) {
      fail(concat("not valid XML: ", XML_ErrorString(XML_GetErrorCode(parser_.get())),
                  chunk.empty() ? "; is it truncated?" : ""));
    }
    since_element_ += chunk.size();
    if (since_element_ > limits::line_bytes)
      fail(concat("an element is longer than the limit of ", limits::line_bytes >> 20, " MiB"));
  }

  [[nodiscard]] std::size_t line() const {
    return XML_GetCurrentLineNumber(parser_.get()) + skipped_;
  }
  [[noreturn]] void fail(const std::string& cause) const { input_.fail_at(line(), cause); }

  void open(std::string_view name, const char** attributes) {
    name.remove_prefix(name.find(':') + 1);
    const auto optional = [&](std::string_view key) -> std::string_view {
      for (const char** at = attributes; *at != nullptr; at += 2) {
        if (key == at[0]) return at[1];
      }
      return {};
    };
    const auto required = [&](std::string_view key) {
      if (optional(key).empty()) fail(concat('<', name, "> lacks its attribute ", key));
      return optional(key);
    };
    since_element_ = 0;
    if (open_.empty() && name != "graphml")
      fail("this XML is " + in_quotes(name) + ", not GraphML");
    if (open_.size() >= limits::nesting)
      fail(concat("the nesting is deeper than the limit of ", limits::nesting));
    const bool in_graph = !open_.empty() && open_.back() == "graph";
    if (name == "graph" && open_.size() == 1) directed_ = optional("edgedefault") == "directed";
    if (name == "hyperedge" && in_graph) fail("a hyperedge does not belong in a graph");
    if ((name == "node" || name == "edge") && open_.size() == 1)
      fail(concat('<', name, "> stands outside any <graph>"));
    if (name == "node" && in_graph) nodes_.add_node(input_, line(), required("id"));
    if (name == "edge" && in_graph) {
      const std::string_view source = required("source");
      nodes_.add_edge(line(), source, required("target"));
      if (optional("directed").empty() ? directed_ : optional("directed") == "true")
        ++nodes_.entries.directed;
      edge_has_data_ = false;
    }
    if (name == "data" && open_.back() == "edge" && !std::exchange(edge_has_data_, true))
      ++nodes_.entries.weighted;
    open_.emplace_back(name);
  }

  void close() {
    if (open_.size() == 2 && open_.back() == "graph") {
      ++graphs_;
      sink_(std::exchange(nodes_, {}).finish(input_));
    }
    open_.pop_back();
  }

  Input& input_;
  const GraphSink& sink_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate("UTF-8"),
                                                                       XML_ParserFree};
  std::exception_ptr failure_;
  std::vector<std::string> open_;
  DeclaredNodes nodes_;
  bool directed_ = false;
  bool edge_has_data_ = false;
  std::size_t graphs_ = 0;
  std::size_t skipped_ = 0;
  std::size_t since_element_ = 0;
};

}  // namespace

void read_graphml(Input& input, const GraphSink& sink) { Reader(input, sink).run(); }

void write_graphml(Output& output, const EdgeStream& stream, const Names& names) {
  output.write(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
      "<graph edgedefault=\"undirected\">\n");
  const auto name = [&](Vertex v) { return xml_escaped(names[v]); };
  for (Vertex v = 0; v < stream.vertex_count; ++v) output.write("<node id=\"" + name(v) + "\"/>\n");
  write_edges(output, stream, {"<edge source=\"", "\" target=\"", "\"/>\n"}, name);
  output.write("</graph>\n</graphml>\n");
}

}  // namespace mfasp
