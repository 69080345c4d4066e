// Graph and Names of mfasp/graph.hpp.
#include "mfasp/graph.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/graph_builder.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

Graph::Graph(Vertex vertex_count, const std::vector<Edge>& edges) {
  GraphBuilder builder;
  for (const auto [u, v] : edges) {
    if (u >= vertex_count || v >= vertex_count) {
      throw InputError(concat("edge ", u, '-', v, " is out of range (the graph has ", vertex_count,
                              " vertices, numbered from 0)"));
    }
    builder.add(u, v);
  }
  *this = builder.build(vertex_count);
}

bool Graph::has_edge(Vertex u, Vertex v) const {
  return u < vertex_count_ && std::ranges::binary_search(neighbours(u), v);
}

std::vector<Edge> Graph::edges() const {
  std::vector<Edge> all;
  all.reserve(edge_count());
  for (Vertex u = 0; u < vertex_count_; ++u) {
    for (const Vertex v : neighbours(u)) {
      if (u < v) all.push_back({u, v});
    }
  }
  return all;
}

Names::Names(std::vector<std::string> list) : list_(std::move(list)) {}

std::string Names::operator[](std::size_t index) const {
  return numbered() ? std::to_string(first_ + index) : list_.at(index);
}

}  // namespace mfasp
