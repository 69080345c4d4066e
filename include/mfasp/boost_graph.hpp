// Boost.Graph in both directions: any of its graphs can be solved, and mfasp::Graph is one of them.
#pragma once

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// An edge as it is seen from `from`. Both views of one edge are equal.
struct Arc {
  Vertex from = 0;
  Vertex to = 0;
  friend bool operator==(Arc a, Arc b) {
    return (a.from == b.from && a.to == b.to) || (a.from == b.to && a.to == b.from);
  }
};

namespace detail {

template <bool outward>
struct ArcAt {
  Vertex centre = 0;
  Arc operator()(Vertex other) const { return outward ? Arc{centre, other} : Arc{other, centre}; }
};

template <bool outward>
using ArcIterator = boost::transform_iterator<ArcAt<outward>, const Vertex*, Arc, Arc>;

template <bool outward>
std::pair<ArcIterator<outward>, ArcIterator<outward>> arcs_at(Vertex v, const Graph& graph) {
  const auto row = graph.neighbours(v);
  return {{row.data(), ArcAt<outward>{v}}, {row.data() + row.size(), ArcAt<outward>{v}}};
}

class EdgeIterator
    : public boost::iterator_facade<EdgeIterator, Arc, boost::forward_traversal_tag, Arc> {
 public:
  EdgeIterator() = default;
  EdgeIterator(const Graph& graph, Vertex from) : graph_(&graph), from_(from) { settle(); }

 private:
  friend class boost::iterator_core_access;
  [[nodiscard]] Arc dereference() const { return {from_, graph_->neighbours(from_)[at_]}; }
  [[nodiscard]] bool equal(const EdgeIterator& other) const {
    return from_ == other.from_ && at_ == other.at_;
  }
  void increment() {
    ++at_;
    settle();
  }
  /// Moves on to the next edge that is seen from its smaller end.
  void settle() {
    for (; from_ < graph_->vertex_count(); ++from_, at_ = 0) {
      for (; at_ < graph_->degree(from_); ++at_) {
        if (graph_->neighbours(from_)[at_] > from_) return;
      }
    }
  }

  const Graph* graph_ = nullptr;
  Vertex from_ = 0;
  Vertex at_ = 0;
};

}  // namespace detail

inline auto vertices(const Graph& graph) {
  return std::pair(boost::counting_iterator<Vertex>(0),
                   boost::counting_iterator<Vertex>(graph.vertex_count()));
}
inline auto edges(const Graph& graph) {
  return std::pair(detail::EdgeIterator(graph, 0),
                   detail::EdgeIterator(graph, graph.vertex_count()));
}
inline std::size_t num_vertices(const Graph& graph) { return graph.vertex_count(); }
inline std::size_t num_edges(const Graph& graph) { return graph.edge_count(); }
inline Vertex source(Arc arc, const Graph& /*graph*/) { return arc.from; }
inline Vertex target(Arc arc, const Graph& /*graph*/) { return arc.to; }
inline auto out_edges(Vertex v, const Graph& graph) { return detail::arcs_at<true>(v, graph); }
inline auto in_edges(Vertex v, const Graph& graph) { return detail::arcs_at<false>(v, graph); }
inline std::size_t out_degree(Vertex v, const Graph& graph) { return graph.degree(v); }
inline std::size_t in_degree(Vertex v, const Graph& graph) { return graph.degree(v); }
inline std::size_t degree(Vertex v, const Graph& graph) { return graph.degree(v); }
inline auto adjacent_vertices(Vertex v, const Graph& graph) {
  const auto row = graph.neighbours(v);
  return std::pair(row.data(), row.data() + row.size());
}
inline std::pair<Arc, bool> edge(Vertex u, Vertex v, const Graph& graph) {
  return {{u, v}, graph.has_edge(u, v)};
}
inline boost::typed_identity_property_map<Vertex> get(boost::vertex_index_t /*tag*/,
                                                      const Graph& /*graph*/) {
  return {};
}
inline Vertex get(boost::vertex_index_t /*tag*/, const Graph& /*graph*/, Vertex v) { return v; }

/// A Boost.Graph graph as a simple undirected one. Vertex v stands for descriptors[v].
template <typename Descriptor>
struct Converted {
  Graph graph;
  std::vector<Descriptor> descriptors;
};

/// Directions and loops are dropped, and parallel edges merged. No vertex index is needed.
template <typename BoostGraph>
auto from_boost(const BoostGraph& given) {
  using Descriptor = typename boost::graph_traits<BoostGraph>::vertex_descriptor;
  Converted<Descriptor> converted;
  std::map<Descriptor, Vertex> number;
  for (auto [v, end] = vertices(given); v != end; ++v) {
    number.emplace(*v, static_cast<Vertex>(converted.descriptors.size()));
    converted.descriptors.push_back(*v);
  }
  std::vector<Edge> listed;
  const auto add = [&](auto range) {
    for (auto [e, end] = range; e != end; ++e) {
      listed.push_back({number.at(source(*e, given)), number.at(target(*e, given))});
    }
  };
  if constexpr (boost::is_incidence_graph<BoostGraph>::value) {
    for (const Descriptor& v : converted.descriptors) add(out_edges(v, given));
  } else {
    add(edges(given));
  }
  converted.graph = Graph(static_cast<Vertex>(number.size()), listed);
  return converted;
}

/// The fields of SolveResult, and its stabilizer again in the graph's own vertex descriptors.
template <typename Descriptor>
struct BoostResult : SolveResult {
  struct Subsidised {
    Descriptor u;
    Descriptor v;
    Half amount;
  };
  std::vector<std::pair<Descriptor, Descriptor>> matching{};
  std::map<Descriptor, Half> y{};
  std::vector<Subsidised> c{};
};

template <typename BoostGraph>
requires requires(const BoostGraph& given) { vertices(given); }
auto solve(const BoostGraph& given, const SolveOptions& options = {}) {
  const auto converted = from_boost(given);
  const auto& named = converted.descriptors;
  BoostResult<typename boost::graph_traits<BoostGraph>::vertex_descriptor> result{
      solve(converted.graph, options)};
  for (const Edge matched : result.stabilizer.matching) {
    result.matching.emplace_back(named[matched.u], named[matched.v]);
  }
  for (Vertex v = 0; v < named.size(); ++v) result.y.emplace(named[v], result.stabilizer.y[v]);
  for (const Subsidy& subsidy : result.stabilizer.c) {
    result.c.push_back({named[subsidy.edge.u], named[subsidy.edge.v], subsidy.amount});
  }
  return result;
}

}  // namespace mfasp

template <>
struct boost::graph_traits<mfasp::Graph> {
  struct traversal_category : bidirectional_graph_tag,
                              adjacency_graph_tag,
                              vertex_list_graph_tag,
                              edge_list_graph_tag,
                              adjacency_matrix_tag {};
  using directed_category = undirected_tag;
  using edge_parallel_category = disallow_parallel_edge_tag;
  using vertex_descriptor = mfasp::Vertex;
  using edge_descriptor = mfasp::Arc;
  using vertex_iterator = counting_iterator<mfasp::Vertex>;
  using edge_iterator = mfasp::detail::EdgeIterator;
  using out_edge_iterator = mfasp::detail::ArcIterator<true>;
  using in_edge_iterator = mfasp::detail::ArcIterator<false>;
  using adjacency_iterator = const mfasp::Vertex*;
  using vertices_size_type = std::size_t;
  using edges_size_type = std::size_t;
  using degree_size_type = std::size_t;
  static vertex_descriptor null_vertex() { return mfasp::no_vertex; }
};

template <>
struct boost::graph_traits<const mfasp::Graph> : boost::graph_traits<mfasp::Graph> {};

template <>
struct boost::property_map<mfasp::Graph, boost::vertex_index_t> {
  using type = typed_identity_property_map<mfasp::Vertex>;
  using const_type = type;
};

template <>
struct boost::property_map<const mfasp::Graph, boost::vertex_index_t>
    : boost::property_map<mfasp::Graph, boost::vertex_index_t> {};
