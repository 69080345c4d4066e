// Pair by pair, vertices move towards their distance in the graph, by steps that shrink. That is
// the method of Zheng, Pawar and Goodman, "Graph drawing by stochastic gradient descent". Between
// its rounds, whatever is too close is pushed apart.
#include "drawing/layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

constexpr int free_rounds = 20;
constexpr int rounds = 60;
constexpr int final_rounds = 40;
constexpr double last_step = 0.02;
/// What is aimed at: between two vertices, between a vertex and an edge, and as the height of a
/// triangle, which is a share of its base.
constexpr double wanted_gap = 0.85;
constexpr double wanted_clearance = 0.42;
constexpr double wanted_height = 0.45;
/// In a denser graph edges cross everywhere, and only the vertices are kept apart.
constexpr std::size_t most_cleared_edges_a_vertex = 3;
constexpr double tiny = 1e-9;

double dot(Spot a, Spot b) { return a.x * b.x + a.y * b.y; }

double distance(Spot spot, Spot from, Spot to) {
  const Spot along = to - from;
  const double place = std::clamp(dot(spot - from, along) / dot(along, along), 0.0, 1.0);
  return (from + along * place - spot).length();
}

struct Spring {
  Edge ends;
  double length;
};

/// Vertices without a path between them are about as far apart as the picture is wide.
std::vector<Spring> springs_of(const Graph& graph) {
  const Vertex n = graph.vertex_count();
  std::vector<Spring> springs;
  for (Vertex from = 0; from < n; ++from) {
    std::vector<Index> steps(n, no_index);
    std::vector<Vertex> reached{from};
    steps[from] = 0;
    for (std::size_t at = 0; at < reached.size(); ++at) {
      for (const Vertex v : graph.neighbours(reached[at])) {
        if (steps[v] != no_index) continue;
        steps[v] = steps[reached[at]] + 1;
        reached.push_back(v);
      }
    }

    for (Vertex v = 0; v < from; ++v) {
      springs.push_back({{v, from}, steps[v] == no_index ? 0.5 + std::sqrt(n) * 0.7 : steps[v]});
    }
  }
  return springs;
}

class Layout {
 public:
  explicit Layout(const Graph& graph)
      : graph_(graph), edges_(graph.edges()), springs_(springs_of(graph)) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      spots_.push_back({random_.below(1000) / 100.0, random_.below(1000) / 100.0});
      spots_.back().x += v * tiny;
    }
  }

  std::vector<Spot> run() && {
    double first_step = 1;
    for (const Spring& spring : springs_) {
      first_step = std::max(first_step, std::pow(spring.length, 2));
    }

    for (int round = 0; round < rounds; ++round) {
      pull(first_step * std::pow(last_step / first_step, round / (rounds - 1.0)));
      if (round >= free_rounds) push_apart();
    }
    for (int round = 0; round < final_rounds; ++round) push_apart();

    widen();
    return std::move(spots_);
  }

 private:
  /// Moves both ends this share of the way to that distance.
  void move(Edge ends, double distance, double share) {
    const Spot apart = spots_[ends.u] - spots_[ends.v];
    const double length = std::max(apart.length(), tiny);
    const Spot shift = apart * (share * (distance - length) / length / 2);
    spots_[ends.u] = spots_[ends.u] + shift;
    spots_[ends.v] = spots_[ends.v] - shift;
  }

  void pull(double step) {
    random_.shuffle(springs_);
    for (const auto [ends, length] : springs_) {
      move(ends, length, std::min(1.0, step / (length * length)));
    }
  }

  /// The third corner of a triangle keeps away from the edge's whole line.
  void clear(Edge edge, Vertex v, bool is_corner) {
    const Spot along = spots_[edge.v] - spots_[edge.u];
    const double length = std::max(along.length(), tiny);
    const Spot from_u = spots_[v] - spots_[edge.u];
    const double place = dot(from_u, along) / (length * length);
    if (!is_corner && (place < 0 || place > 1)) return;

    const Spot normal = Spot{-along.y, along.x} * (1 / length);
    const double height = dot(from_u, normal);
    const double wanted = is_corner ? wanted_height * std::min(length, 2.0) : wanted_clearance;
    if (std::abs(height) >= wanted) return;

    const Spot shift = normal * (std::copysign(wanted - std::abs(height), height) / 2);
    const double nearer_v = std::clamp(place, 0.0, 1.0);
    spots_[v] = spots_[v] + shift;
    spots_[edge.u] = spots_[edge.u] - shift * (1 - nearer_v);
    spots_[edge.v] = spots_[edge.v] - shift * nearer_v;
  }

  void push_apart() {
    const Vertex n = graph_.vertex_count();
    const bool is_sparse = edges_.size() <= most_cleared_edges_a_vertex * n;
    for (const Edge edge : is_sparse ? edges_ : std::vector<Edge>()) {
      for (Vertex v = 0; v < n; ++v) {
        if (v != edge.u && v != edge.v) clear(edge, v, false);
      }
    }
    for (const Edge edge : edges_) {
      for (const Vertex v : graph_.neighbours(edge.u)) {
        const bool has_room = is_sparse || graph_.degree(v) <= most_cleared_edges_a_vertex + 1;
        if (has_room && graph_.has_edge(edge.v, v)) clear(edge, v, true);
      }
    }
    for (const Spring& spring : springs_) {
      if (gap(spring.ends) < wanted_gap) move(spring.ends, wanted_gap, 1);
    }
  }

  [[nodiscard]] double gap(Edge ends) const { return (spots_[ends.u] - spots_[ends.v]).length(); }

  void widen() {
    double least = least_gap;
    for (const Spring& spring : springs_) least = std::min(least, gap(spring.ends));
    for (Spot& spot : spots_) spot = spot * (least_gap / std::max(least, tiny));
  }

  const Graph& graph_;
  std::vector<Edge> edges_;
  std::vector<Spring> springs_;
  Random random_{1};
  std::vector<Spot> spots_;
};

}  // namespace

std::vector<Spot> lay_out(const Graph& graph) { return Layout(graph).run(); }

std::vector<Spot> place_labels(const Graph& graph, const std::vector<Spot>& vertices,
                               const std::vector<Edge>& edges) {
  // The first of equally good spots wins, and more room than this is no better.
  constexpr std::array places{0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75};
  constexpr double enough_room = 0.5;

  const std::vector<Edge> all_edges = graph.edges();
  std::vector<Spot> taken = vertices;
  for (const Edge edge : edges) {
    // Lying on another edge is as bad as lying between the two closest vertices.
    const auto room_at = [&](Spot spot) {
      double room = enough_room;
      for (const Spot other : taken) room = std::min(room, (spot - other).length());
      for (const Edge other : all_edges) {
        if (other == edge || other == Edge{edge.v, edge.u}) continue;
        room = std::min(room, least_gap / 2 + distance(spot, vertices[other.u], vertices[other.v]));
      }
      return room;
    };

    const Spot along = vertices[edge.v] - vertices[edge.u];
    std::vector<Spot> spots;
    for (const double place : places) spots.push_back(vertices[edge.u] + along * place);
    taken.push_back(*std::ranges::max_element(spots, {}, room_at));
  }
  return {taken.begin() + std::ssize(vertices), taken.end()};
}

}  // namespace mfasp
