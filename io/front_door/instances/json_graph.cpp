#include "io/front_door/instances/json_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/literal.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/instances/graph_table.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/header.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/wrong_kind.hpp"
#include "io/graphs/declared_nodes.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

using Kind = Json::Kind;

const Json* find(const Json& object, std::initializer_list<std::string_view> keys) {
  for (const std::string_view key : keys) {
    const auto found = std::ranges::find(object.items, key, &Json::key);
    if (found != object.items.end() && found->kind != Kind::null) return &*found;
  }
  return nullptr;
}

/// Cytoscape keeps the fields of a node or an edge under "data".
const Json& fields_of(const Json& item) {
  const Json* data = find(item, {"data"});
  return data != nullptr && find(*data, {"id", "source"}) != nullptr &&
                 find(item, {"id", "source"}) == nullptr
             ? *data
             : item;
}

/// For an input that keeps weights. The value is a weight, or an object of attributes.
void keep_weight(const Input& input, Edge edge, const Json& value) {
  if (input.weights == nullptr) return;
  if (value.kind != Kind::object) input.weights->add_value(value.line, edge, value.text);
  for (const Json& member : value.items) {
    if (among(member.key, {"from", "src", "u", "to", "dst", "v"})) continue;
    if (member.kind == Kind::object) keep_weight(input, edge, member);
    input.weights->add_attribute(member.line, edge, member.key, member.text);
  }
}

struct NodeLink {
  Input& input;
  DeclaredNodes nodes{};
  std::vector<std::string> ids{};
  bool numbered = false;

  void add_nodes(const Json& list) {
    for (const Json& item : list.items) {
      const Json* id = find(fields_of(item), {"id", "key", "name", "label"});
      if (list.kind == Kind::object) {
        ids.push_back(item.key);
      } else if (item.kind != Kind::object) {
        ids.push_back(cell_of(item));
      } else {
        ids.push_back(id != nullptr ? cell_of(*id) : concat(ids.size()));
      }

      const Json& named_by = id != nullptr ? *id : item;
      numbered = numbered || named_by.kind == Kind::number || is_digits(ids.back());
      nodes.add_node(input, item.line, ids.back());
    }
  }

  /// NetworkX 1 gives the ends of links by position, which shows if one of them is no id.
  void detect_positions(const Json& links) {
    const NameSet known(ids.begin(), ids.end());
    bool stray = false;
    for (const Json& link : links.items) {
      for (const Json* end : {find(link, {"source"}), find(link, {"target"})}) {
        if (end == nullptr || parse_unsigned(end->text).value_or(ids.size()) >= ids.size()) return;
        stray = stray || !known.contains(end->text);
      }
    }
    if (stray && numbered) {
      numbered = false;
      input.note_reading("read the ends of links as positions among the nodes", false);
    }
  }

  void add_edge(const Json& item) {
    const Json& fields = fields_of(item);
    const bool listed = item.kind == Kind::array && item.items.size() >= 2;
    const Json* source = listed ? item.items.data() : find(fields, {"source", "from", "src", "u"});
    const Json* target = listed ? &item.items[1] : find(fields, {"target", "to", "dst", "v"});
    if (source == nullptr || target == nullptr) {
      input.fail_at(item.line, "this edge lacks a source or a target");
    }
    if (listed && item.items.size() > 3) {
      input.fail_at(item.line, "an edge has two ends and at most a weight");
    }
    const Edge edge = nodes.add_edge(item.line, end(*source), end(*target));
    if (!listed || item.items.size() > 2) keep_weight(input, edge, listed ? item.items[2] : fields);
    if (listed ? item.items.size() > 2 : find(fields, {"weight", "value"}) != nullptr) {
      ++nodes.entries.weighted;
    }
  }

  void add_neighbours(const Json& lists) {
    if (lists.items.size() != ids.size()) {
      input.fail_at(lists.line, "there must be a list of neighbours for each node");
    }
    for (std::size_t at = 0; at < ids.size(); ++at) {
      for (const Json& item : lists.items[at].items) {
        const Edge edge = nodes.add_edge(item.line, ids[at], end(item));
        if (item.kind == Kind::object) keep_weight(input, edge, item);
      }
    }
  }

  /// Old D3 files refer to named nodes by position.
  [[nodiscard]] std::string end(const Json& value) const {
    const Json* id = find(value, {"id", "name"});
    const std::uint64_t position = parse_unsigned(value.text).value_or(ids.size());
    if (!numbered && position < ids.size()) return ids[position];
    return cell_of(id != nullptr ? *id : value);
  }
};

/// {source: [...], target: [...]} as a list of objects.
Json rows_of_columns(const Input& input, const Json& document) {
  Json rows = std::vector<Json>(document.items[0].items.size(), Json::object());
  for (const Json& column : document.items) {
    if (column.items.size() != rows.items.size()) {
      input.fail_at(column.line, "the columns differ in length");
    }
    for (std::size_t at = 0; at < rows.items.size(); ++at) {
      rows.items[at].set(column.key, column.items[at]);
      rows.items[at].line = column.items[at].line;
    }
  }
  return rows;
}

/// In {u: {v: attributes}}, the inner key names the neighbour.
void name_by_key(const Input& input, Json& neighbour) {
  if (neighbour.key.empty()) {
    if (neighbour.items.empty() || neighbour.kind != Kind::object) return;
    input.fail_at(neighbour.line, "expected the name of a neighbour, but found an object");
  }
  if (!neighbour.text.empty() && entry_of(neighbour.text) == 0) {
    input.fail_at(neighbour.line, "it is unclear whether this entry is an edge",
                  "list only the neighbours");
  }
  if (input.weights != nullptr && (value_of(neighbour.text) || !neighbour.items.empty())) {
    input.fail_at(neighbour.line, "weights are not read from an object of objects",
                  concat("save the graph as nodes and links, or take ", unweighted_offer));
  }
  neighbour.text = neighbour.key;
  neighbour.kind = Kind::string;
}

/// An object of objects or of columns, in a form that Table takes.
Json as_rows(const Input& input, Json document) {
  if (document.kind != Kind::object) return document;

  CsvRow keys;
  for (Json& member : document.items) {
    keys.push_back(member.key);
    if (member.kind == Kind::object) member.kind = Kind::array;
  }
  if (subject_of(keys) == InstanceKind::graph) return rows_of_columns(input, document);

  for (Json& member : document.items) {
    for (Json& neighbour : member.items) name_by_key(input, neighbour);
  }
  return document;
}

/// The document has nodes, and either edges or lists of neighbours.
NamedGraph read_node_link(Input& input, const Json& document, const Json& nodes) {
  NodeLink reader{input};
  reader.add_nodes(nodes);
  if (const Json* edges = find(document, {"links", "edges"})) {
    if (find(document, {"multigraph", "directed"}) != nullptr) reader.detect_positions(*edges);
    if (!edges->text.empty()) input.fail_at(edges->line, "the edges must be a list");
    for (const Json& item : edges->items) reader.add_edge(item);
  } else if (const Json* lists = find(document, {"adjacency"})) {
    reader.add_neighbours(*lists);
  }

  const Json* directed = find(document, {"directed"});
  return std::move(reader.nodes)
      .finish(input, directed != nullptr && lower_case(directed->text) == "true");
}

NamedGraph graph_of(Input& input, const Json& document) {
  if (const Json* format = find(document, {"format"});
      format != nullptr && format->text.starts_with("mfasp-")) {
    input.fail_at(format->line,
                  "this file is " + in_quotes(format->text) + ", but a graph is wanted");
  }
  if (find(document, {"incidences"}) != nullptr) refuse_as_set_system(input, 1, "HIF");

  const Json* inner = find(document, {"elements", "graph"});
  if (inner != nullptr && find(*inner, {"edges", "links"}) != nullptr &&
      find(document, {"edges", "links"}) == nullptr) {
    return graph_of(input, *inner);
  }

  const Json* nodes = find(document, {"nodes", "vertices"});
  const Json* edges = find(document, {"links", "edges"});
  const Json* lists = find(document, {"adjacency"});
  if (nodes != nullptr && nodes->text.empty() && (edges != nullptr || lists != nullptr)) {
    return read_node_link(input, document, *nodes);
  }
  if (edges != nullptr && !edges->items.empty() && !edges->items[0].items.empty()) {
    if (document.items.size() > 1) {
      input.note("read " + in_quotes(edges->key) + " alone, so there is no isolated vertex");
    }
    return graph_of(input, *edges);
  }
  if (find(document, {"sets", "subsets"}) != nullptr) refuse_as_set_system(input, 1);
  if (nodes != nullptr) input.fail_at(nodes->line, R"(there are nodes, but no "links" or "edges")");
  Table table(input, as_rows(input, document));
  return graph_in(table, std::nullopt);
}

}  // namespace

NamedGraph read_json_graph(Input& input) { return graph_of(input, parse_document(input)); }

}  // namespace mfasp
