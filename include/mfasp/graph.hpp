// Simple undirected graphs, and the names that their vertices have in files.
#pragma once

#include <compare>  // IWYU pragma: keep
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace mfasp {

using Vertex = std::uint32_t;
inline constexpr Vertex no_vertex = 0xFFFFFFFFU;

struct Edge {
  Vertex u = 0;
  Vertex v = 0;
  friend auto operator<=>(const Edge&, const Edge&) = default;
};

/// An immutable simple graph on the vertices 0, 1, ..., vertex_count() - 1.
class Graph {
 public:
  Graph() = default;
  /// Drops loops and merges repeated edges. Throws InputError if an end is out of range.
  Graph(Vertex vertex_count, const std::vector<Edge>& edges);

  [[nodiscard]] Vertex vertex_count() const { return vertex_count_; }
  [[nodiscard]] std::size_t edge_count() const { return neighbours_.size() / 2; }
  /// In ascending order.
  [[nodiscard]] std::span<const Vertex> neighbours(Vertex v) const {
    return {neighbours_.data() + first_[v], neighbours_.data() + first_[v + 1]};
  }
  [[nodiscard]] Vertex degree(Vertex v) const {
    return static_cast<Vertex>(first_[v + 1] - first_[v]);
  }
  [[nodiscard]] bool has_edge(Vertex u, Vertex v) const;
  /// Every edge once, with u < v, in ascending order.
  [[nodiscard]] std::vector<Edge> edges() const;

  friend bool operator==(const Graph&, const Graph&) = default;

 private:
  friend class GraphBuilder;
  Vertex vertex_count_ = 0;
  std::vector<std::size_t> first_{0};
  std::vector<Vertex> neighbours_;
};

/// Names for 0, 1, 2, ...: a list of distinct strings, or consecutive numbers.
class Names {
 public:
  /// The numbers first, first + 1, ...
  explicit Names(std::uint32_t first = 1) : first_(first) {}
  explicit Names(std::vector<std::string> list);

  [[nodiscard]] std::string operator[](std::size_t index) const;
  [[nodiscard]] bool numbered() const { return list_.empty(); }
  /// Whether there are names for `count` things.
  [[nodiscard]] bool fits(std::size_t count) const { return numbered() || list_.size() == count; }

 private:
  std::uint32_t first_ = 1;
  std::vector<std::string> list_;
};

struct NamedGraph {
  Graph graph;
  Names names{};
};

/// Decimal numbers, since they can pass any integer type.
struct ExactSize {
  std::string vertices;
  std::string edges;
};

inline constexpr std::uint64_t default_max_edges = 200'000'000;

}  // namespace mfasp
