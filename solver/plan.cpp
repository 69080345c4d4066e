#include "solver/plan.hpp"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/solution.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

Half cost_of(const Quotient& quotient, const Plan& plan) {
  // With y = 1/2 everywhere, the sum of y exceeds |M| by 1/2 for each exposed vertex.
  Amount halves = 0;
  for (const auto [node, count] : plan.roots) {
    halves += quotient.clique(node) > 1 ? count * (quotient.clique(node) - 1) : count;
  }

  std::vector<char> moved(quotient.graph.vertex_count(), 0);
  const auto move = [&](Vertex v, Amount by) {
    if (moved[v] == 0) halves += by * quotient.vertices(v);
    moved[v] = 1;
  };
  for (const Vertex v : plan.ones) move(v, 1);
  for (const Vertex v : plan.zeros) {
    if (quotient.clique(v) == 1) move(v, -1);
    for (const Vertex w : quotient.forced_by(v)) move(w, 1);
  }
  return {halves};
}

std::vector<Half> cover_around(const Graph& graph, std::span<const Vertex> zeros) {
  std::vector<Half> y(graph.vertex_count(), Half{1});
  for (const Vertex v : zeros) {
    y[v] = Half{0};
    for (const Vertex w : graph.neighbours(v)) y[w] = Half{2};
  }
  return y;
}

Stabilizer realise(const Graph& graph, const Decomposition& decomposition, const Plan& plan) {
  std::vector<Half> y = cover_around(graph, plan.zeros);
  for (const Vertex v : plan.ones) y[v] = Half{2};

  std::vector<Vertex> taken;
  taken.reserve(plan.roots.size());
  for (const Root root : plan.roots) taken.push_back(root.node);
  const Mates& mates = decomposition.mates;
  std::vector<Edge> matching;
  if (std::ranges::all_of(taken, [&](Vertex v) { return mates[v] == no_vertex; })) {
    matching = edges_of(mates);
  } else {
    for (const auto [u, v] : plan.seated) taken.insert(taken.end(), {u, v});
    Mates moved = extend_matching(graph, mates, taken);
    for (const auto [u, v] : plan.seated) {
      moved[u] = v;
      moved[v] = u;
    }
    matching = edges_of(moved);
  }

  ensure(2 * matching.size() + plan.roots.size() == graph.vertex_count(),
         "the graph without the exposed roots has a perfect matching");
  return subsidise(std::move(matching), std::move(y));
}

}  // namespace mfasp
