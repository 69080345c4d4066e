// A record has up to thousands of edges, of which few may matter. So each pass goes on where it has
// succeeded, and edges go in ever shorter runs, as in delta debugging.
#include "reductions/validation/worst/shrinking.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "reductions/validation/worst/moves.hpp"
#include "reductions/validation/worst/record.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

/// If the edge is the middle of a path that nothing branches off, this joins the ends of that path.
Graph with_bypass(const Graph& graph, Edge middle) {
  if (graph.degree(middle.u) != 2 || graph.degree(middle.v) != 2) return graph;
  const auto beyond = [&](Vertex near, Vertex far) {
    const auto neighbours = graph.neighbours(far);
    return neighbours[0] == near ? neighbours[1] : neighbours[0];
  };
  std::vector<Edge> edges = graph.edges();
  edges.push_back({beyond(middle.u, middle.v), beyond(middle.v, middle.u)});
  return {graph.vertex_count(), edges};
}

class Shrinker {
 public:
  Shrinker(WorstRecord& record, const Stop& stop) : record_(record), stop_(stop) {}

  void delete_units() {
    for (Vertex v = graph().vertex_count(); v-- > 0;) {
      if (v >= graph().vertex_count()) continue;
      const std::vector<Vertex> unit = unit_of(decompose(graph()), v);
      if (v == std::ranges::max(unit)) keeps(without(graph(), unit));
    }
  }

  /// An odd cycle or clique becomes stable when it loses one vertex, so those go in matched pairs.
  void delete_pairs() {
    for (Vertex v = graph().vertex_count(); v-- > 0;) {
      if (v >= graph().vertex_count()) continue;
      const Vertex mate = decompose(graph()).mates[v];
      if (mate < v) keeps(without(with_bypass(graph(), {mate, v}), {mate, v}));
    }
  }

  void delete_vertices() {
    for (Vertex v = graph().vertex_count(); v-- > 0;) keeps(without(graph(), {v}));
  }

  void delete_edges(std::size_t run) {
    for (std::size_t first = 0; first < graph().edge_count();) {
      std::vector<Edge> edges = graph().edges();
      const auto begin = edges.begin() + static_cast<std::ptrdiff_t>(first);
      edges.erase(begin, begin + std::min(static_cast<std::ptrdiff_t>(run), edges.end() - begin));
      if (!keeps({graph().vertex_count(), edges})) first += run;
    }
  }

 private:
  [[nodiscard]] const Graph& graph() const { return record_.best().graph; }

  bool keeps(const Graph& smaller) {
    stop_.throw_if_requested();
    const std::size_t before = record_.best().found_at;
    record_.offer(smaller);
    return record_.best().found_at != before;
  }

  WorstRecord& record_;
  const Stop& stop_;
};

}  // namespace

bool shrink(WorstRecord& record, const Stop& stop) {
  Shrinker shrinker(record, stop);
  try {
    for (std::size_t run = record.best().graph.edge_count();;) {
      run = std::max<std::size_t>(1, run / 4);
      const std::size_t found_at = record.best().found_at;
      const std::size_t open = record.best().open;
      shrinker.delete_units();
      shrinker.delete_pairs();
      shrinker.delete_vertices();
      shrinker.delete_edges(run);
      if (run == 1 && record.best().found_at == found_at) return record.best().open == open;
    }
  } catch (const Stopped&) {
    return false;
  }
}

}  // namespace mfasp
