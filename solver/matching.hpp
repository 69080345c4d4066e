// Maximum cardinality matching and the Gallai-Edmonds decomposition.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Each vertex's partner in a matching, or no_vertex.
using Mates = std::vector<Vertex>;

[[nodiscard]] std::vector<Edge> edges_of(const Mates& mates);
[[nodiscard]] Mates mates_of(const std::vector<Edge>& matching, Vertex vertex_count);

/// X: exposed by some maximum matching. Y: the other neighbours of X, the Tutte set. Z: the rest.
enum class Part : std::uint8_t { x, y, z };

/// A maximum matching with its witness: removing the Tutte set leaves deficiency() more odd
/// components than the set has vertices.
struct Decomposition {
  Mates mates;
  std::vector<Part> part;
  std::vector<Vertex> tutte_set;
  /// The vertices of each component of G[X]. Every component is factor-critical.
  Lists components;
  /// no_index outside X.
  std::vector<Index> component_of;

  /// How many vertices a maximum matching exposes; the paper's r.
  [[nodiscard]] Index deficiency() const { return components.size() - count_of(tutte_set); }
  [[nodiscard]] Index matching_number() const { return (count_of(mates) - deficiency()) / 2; }
  /// The graph is stable exactly when X is independent.
  [[nodiscard]] bool stable() const { return components.total() == components.size(); }
  [[nodiscard]] Index nontrivial_count() const;
};

[[nodiscard]] Decomposition decompose(const Graph& graph);
/// The same from a given matching. The vertices that it covers stay covered.
[[nodiscard]] Decomposition decompose(const Graph& graph, Mates start);

/// A maximum matching of the graph without `removed`, grown from the edges of `start` that avoid
/// `removed`. Vertices that those edges cover stay covered.
[[nodiscard]] Mates extend_matching(const Graph& graph, Mates start,
                                    std::span<const Vertex> removed = {});

}  // namespace mfasp
