// Graphs whose nodes are declared by id, before or after the edges that use them: GraphML and GML.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/graphs/entries.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

class DeclaredNodes {
 public:
  void add_node(const Input& input, std::size_t line, std::string_view id, std::string label = {}) {
    const Index node = mention(line, id);
    if (undeclared_at_[node] == 0) {
      input.fail_at(line, "node " + in_quotes(id) + " is declared twice");
    }
    undeclared_at_[node] = 0;
    labels_[node] = std::move(label);
  }

  Edge add_edge(std::size_t line, std::string_view source, std::string_view target) {
    const Vertex from = mention(line, source);
    const Vertex to = mention(line, target);
    entries.edges.add(from, to);
    return {from, to};
  }

  [[nodiscard]] NamedGraph finish(Input& input, bool all_directed = false) && {
    if (all_directed) entries.directed = entries.edges.entries();
    for (Index node = 0; node < ids_.size(); ++node) {
      if (undeclared_at_[node] == 0 || input.options.missing) continue;
      input.fail_at(undeclared_at_[node],
                    "an edge ends at " + in_quotes(ids_[node]) + ", which is no declared node",
                    "it may be added (--missing)");
    }
    Graph graph = entries.finish(input, ids_.size(), 1);
    return {std::move(graph), labels_or(input, std::move(labels_), std::move(ids_).take())};
  }

  Entries entries;

 private:
  Index mention(std::size_t line, std::string_view id) {
    const Index node = ids_.add(id);
    undeclared_at_.resize(ids_.size(), line);
    labels_.resize(ids_.size());
    return node;
  }

  NameTable ids_;
  /// The line of a node's first use, or 0 once it is declared.
  std::vector<std::size_t> undeclared_at_;
  std::vector<std::string> labels_;
};

}  // namespace mfasp
