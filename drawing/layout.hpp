// Where to draw the vertices of a graph. Graphviz's springs only match distances, so they flatten
// triangles that hang on one vertex, and lay edges across vertices. This layout also keeps those
// apart.
#pragma once

#include <cmath>
#include <vector>

#include "mfasp/graph.hpp"

namespace mfasp {

struct Spot {
  double x = 0;
  double y = 0;

  friend Spot operator+(Spot a, Spot b) { return {a.x + b.x, a.y + b.y}; }
  friend Spot operator-(Spot a, Spot b) { return {a.x - b.x, a.y - b.y}; }
  friend Spot operator*(Spot a, double factor) { return {a.x * factor, a.y * factor}; }
  [[nodiscard]] double length() const { return std::sqrt(x * x + y * y); }
};

/// An edge is about 1 long, and no two vertices are closer than `least_gap`.
[[nodiscard]] std::vector<Spot> lay_out(const Graph& graph);
inline constexpr double least_gap = 0.7;

/// A spot for the label of each of these edges: on it, and far from vertices and other labels.
/// Where there is a choice, it also avoids the other edges.
[[nodiscard]] std::vector<Spot> place_labels(const Graph& graph, const std::vector<Spot>& vertices,
                                             const std::vector<Edge>& edges);

}  // namespace mfasp
