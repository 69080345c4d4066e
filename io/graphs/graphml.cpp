// GraphML and GEXF. Boost.Graph's reader loads the whole tree, recurses on nesting and reports no
// lines. Nested graphs join the outer one.
#include <utility>

#include "io/cells/markup.hpp"
#include "io/cells/xml.hpp"
#include "io/graphs/declared_nodes.hpp"

namespace mfasp {
namespace {

class Reader {
 public:
  Reader(Input& input, const GraphSink& sink) : input_(input), sink_(sink) {}

  void run() {
    xml_.on_open = [&](std::string_view name) { open(name); };
    xml_.on_close = [&](std::string_view name) {
      if (name != "graph" || xml_.around().size() != 1) return;
      ++graphs_;
      sink_(std::exchange(nodes_, {}).finish(input_));
    };
    xml_.run();
    if (graphs_ == 0) input_.fail("there is no <graph> element");
  }

 private:
  void open(std::string_view name) {
    const std::size_t depth = xml_.around().size();
    if (depth == 0) {
      gexf_ = name == "gexf";
      if (gexf_ || name == "graphml") return;
      xml_.fail("this XML is " + in_quotes(name) + ", not GraphML or GEXF");
    }
    if (name == "graph" && depth == 1)
      directed_ = xml_.attribute(gexf_ ? "defaultedgetype" : "edgedefault") == "directed";
    if (name == "graph" && gexf_ && among(xml_.attribute("mode"), {"dynamic", "slice"}))
      input_.note("flattened the dynamic graph: a node or edge counts whenever it exists");
    if (name == "hyperedge" && xml_.inside("graph"))
      xml_.fail("a hyperedge does not belong in a graph");
    if (name == "node" || name == "edge") {
      if (depth > 1 && xml_.inside(gexf_ ? concat(name, 's') : "graph"))
        return name == "node" ? add_node() : add_edge();
      if (depth == 1 || gexf_)
        xml_.fail(
            concat('<', name, "> stands outside any <", gexf_ ? concat(name, 's') : "graph", '>'));
    }
    if (name == "data" && xml_.inside("edge") && !std::exchange(edge_has_data_, true))
      ++nodes_.entries.weighted;
  }

  void add_node() {
    nodes_.add_node(input_, xml_.line(), xml_.required("node", "id"),
                    std::string(gexf_ ? xml_.attribute("label") : ""));
  }

  void add_edge() {
    const std::string_view source = xml_.required("edge", "source");
    nodes_.add_edge(xml_.line(), source, xml_.required("edge", "target"));
    const std::string_view kind = xml_.attribute(gexf_ ? "type" : "directed");
    if (kind.empty() ? directed_ : kind == "true" || kind == "directed") ++nodes_.entries.directed;
    if (gexf_ && !xml_.attribute("weight").empty()) ++nodes_.entries.weighted;
    edge_has_data_ = false;
  }

  Input& input_;
  const GraphSink& sink_;
  XmlReader xml_{input_};
  DeclaredNodes nodes_;
  bool gexf_ = false;
  bool directed_ = false;
  bool edge_has_data_ = false;
  std::size_t graphs_ = 0;
};

}  // namespace

void read_xml_graph(Input& input, const GraphSink& sink) { Reader(input, sink).run(); }

void write_graphml(Output& output, const EdgeStream& stream, const Names& names) {
  output.write(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
      "<graph edgedefault=\"undirected\">\n");
  for (Vertex v = 0; v < stream.vertex_count; ++v)
    output.write("<node id=\"" + xml_escaped(names[v]) + "\"/>\n");
  write_edges(output, stream, {"<edge source=\"", "\" target=\"", "\"/>\n", false, xml_escaped},
              names);
  output.write("</graph>\n</graphml>\n");
}

}  // namespace mfasp
