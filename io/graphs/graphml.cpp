// Boost.Graph's reader loads the whole tree, recurses on nesting and reports no lines.
#include "io/graphs/graphml.hpp"

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "core/edge_stream.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/declared_nodes.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/graphs/write_edges.hpp"
#include "io/text/input.hpp"
#include "io/text/markup.hpp"
#include "io/text/xml.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// The values on the edges, for an input that keeps weights. GraphML declares them in <key> and
/// gives them in <data>. GEXF has <attribute> and <attvalue>, and the edge's own `weight`.
struct EdgeValues {
  using ByKey = std::map<std::string, std::string>;

  const XmlReader& xml;
  ByKey names{};
  ByKey defaults{};
  ByKey values{};
  /// Whether the declarations are those for edges, and the key that was last declared or used.
  bool of_edges = false;
  std::string key{};
  std::string text{};

  void open(std::string_view name) {
    text.clear();
    if (name == "attributes") of_edges = xml.attribute("class") == "edge";
    if (name == "key") of_edges = among(xml.attribute("for"), {"edge", "all", ""});
    if (among(name, {"key", "attribute"}) && of_edges) {
      key = xml.attribute("id");
      names[key] = xml.attribute(name == "key" ? "attr.name" : "title");
    }
    if (name == "edge") values = defaults;
    if (name == "edge" && !xml.attribute("weight").empty()) {
      values["weight"] = xml.attribute("weight");
    }
    if (name == "data") key = xml.attribute("key");
    if (name == "attvalue") values[std::string(xml.attribute("for"))] = xml.attribute("value");
  }

  void close(std::string_view name, Edge edge, EdgeWeights& weights) {
    if (name == "default" && of_edges) defaults[key] = text;
    if (name == "data" && xml.inside("edge")) values[key] = text;
    if (name != "edge") return;
    for (const auto& [id, value] : std::exchange(values, {})) {
      weights.add_attribute(xml.line(), edge, names[id].empty() ? id : names[id], value);
    }
  }
};

struct Reader {
  Input& input;
  XmlReader xml{input};
  DeclaredNodes nodes{};
  bool gexf = false;
  bool directed = false;
  bool edge_has_data = false;
  Edge last_edge{};

  void open(std::string_view name) {
    const std::size_t depth = xml.around().size();
    if (depth == 0) {
      gexf = name == "gexf";
      if (gexf || name == "graphml") return;
      xml.fail("this XML is " + in_quotes(name) + ", not GraphML or GEXF");
    }
    if (name == "graph" && depth == 1) {
      directed = xml.attribute(gexf ? "defaultedgetype" : "edgedefault") == "directed";
    }
    if (name == "graph" && gexf && among(xml.attribute("mode"), {"dynamic", "slice"})) {
      input.note("flattened the dynamic graph: a node or edge counts whenever it exists");
    }
    if (name == "hyperedge" && xml.inside("graph")) {
      xml.fail("a hyperedge does not belong in a graph");
    }
    if (name == "node" || name == "edge") open_item(name, depth);
    if (name == "data" && xml.inside("edge") && !std::exchange(edge_has_data, true)) {
      ++nodes.entries.weighted;
    }
  }

  void open_item(std::string_view name, std::size_t depth) {
    const std::string parent = gexf ? concat(name, 's') : "graph";
    const bool placed = depth > 1 && xml.inside(parent);
    // Deeper down, GraphML's <data> may hold any XML.
    if (!placed && (depth == 1 || gexf)) {
      xml.fail(concat('<', name, "> stands outside any <", parent, '>'));
    }
    if (placed && name == "node") add_node();
    if (placed && name == "edge") add_edge();
  }

  void add_node() {
    nodes.add_node(input, xml.line(), xml.required("node", "id"),
                   std::string(gexf ? xml.attribute("label") : ""));
  }

  void add_edge() {
    const std::string_view source = xml.required("edge", "source");
    last_edge = nodes.add_edge(xml.line(), source, xml.required("edge", "target"));
    const std::string_view kind = xml.attribute(gexf ? "type" : "directed");
    if (kind.empty() ? directed : kind == "true" || kind == "directed") ++nodes.entries.directed;
    if (gexf && !xml.attribute("weight").empty()) ++nodes.entries.weighted;
    edge_has_data = false;
  }
};

}  // namespace

void read_xml_graph(Input& input, const GraphSink& sink) {
  Reader reader{input};
  bool any = false;
  EdgeValues values{reader.xml};
  if (input.weights != nullptr) {
    reader.xml.on_text = [&](std::string_view text) { values.text += text; };
  }
  reader.xml.on_open = [&](std::string_view name) {
    reader.open(name);
    if (input.weights != nullptr) values.open(name);
  };
  reader.xml.on_close = [&](std::string_view name) {
    if (input.weights != nullptr) values.close(name, reader.last_edge, *input.weights);
    if (name != "graph" || reader.xml.around().size() != 1) return;
    any = true;
    sink(std::exchange(reader.nodes, {}).finish(input));
  };
  reader.xml.run();
  if (!any) input.fail("there is no <graph> element");
}

void write_graphml(Output& output, const EdgeStream& stream, const Names& names) {
  output.write(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
      "<graph edgedefault=\"undirected\">\n");
  for (Vertex v = 0; v < stream.vertex_count; ++v) {
    output.write("<node id=\"" + xml_escaped(names[v]) + "\"/>\n");
  }
  write_edges(output, stream, {"<edge source=\"", "\" target=\"", "\"/>\n", false, xml_escaped},
              names);
  output.write("</graph>\n</graphml>\n");
}

}  // namespace mfasp
