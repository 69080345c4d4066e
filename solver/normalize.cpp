// Lemmas 6 to 10. A solution costs at least the sum of y less |M|, and exactly that once subsidy
// off the matching is dropped. No step below raises that quantity:
//  - Augmenting M exposes no new vertex.
//  - Rounding y at a threshold t <= 1/2 (0 below t, 1 next to those, 1/2 elsewhere) gives at most
//    the sum of y on average over t, so the best threshold does too.
//  - A Tutte vertex and the component matched to it are perfectly matched, so their sum of y is
//    least when all have 1/2. The same holds for Z.
#include "solver/normalize.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/solution.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/matching.hpp"
#include "solver/plan.hpp"

namespace mfasp {
namespace {

std::vector<Vertex> best_threshold(const Graph& graph, const Solution& solution,
                                   const std::vector<Wide>& y, const Mates& mates) {
  std::vector<Vertex> low;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (mates[v] == no_vertex || 2 * y[v] < solution.unit) low.push_back(v);
  }
  std::ranges::stable_sort(low, {},
                           [&](Vertex v) { return std::pair(mates[v] != no_vertex, y[v]); });

  std::vector<char> next_to_zero(graph.vertex_count(), 0);
  Amount surplus = 0;
  Amount least = 0;
  std::size_t best = 0;
  // Values that passed only with a tolerance can put both ends of an edge below 1/2.
  for (std::size_t at = 0; at < low.size() && next_to_zero[low[at]] == 0; ++at) {
    for (const Vertex w : graph.neighbours(low[at])) {
      surplus += 1 - next_to_zero[w];
      next_to_zero[w] = 1;
    }
    --surplus;
    if (surplus <= least || mates[low[at]] == no_vertex) {
      least = surplus;
      best = at + 1;
    }
  }
  low.resize(best);
  return low;
}

}  // namespace

Stabilizer normalize(const Graph& graph, const Decomposition& decomposition,
                     const Solution& feasible) {
  ensure(feasible.matching && feasible.y, "a solution to normalize has its witness");

  const Mates mates = extend_matching(graph, mates_of(*feasible.matching, graph.vertex_count()));
  std::vector<Vertex> zeros = best_threshold(graph, feasible, *feasible.y, mates);

  std::vector<char> lifted(decomposition.components.size(), 0);
  for (const Vertex v : zeros) {
    if (decomposition.part[v] == Part::y) lifted[decomposition.component_of[mates[v]]] = 1;
  }
  std::erase_if(zeros, [&](Vertex v) {
    return decomposition.part[v] != Part::x || lifted[decomposition.component_of[v]] != 0;
  });

  Stabilizer stabilizer = subsidise(edges_of(mates), cover_around(graph, zeros));
  if (const auto violation = first_violation(graph, stabilizer)) {
    throw InternalError("the normalized solution fails its check: " + *violation);
  }
  return stabilizer;
}

std::optional<char> missing_property(const Decomposition& decomposition,
                                     const Stabilizer& stabilizer) {
  const Mates mates = mates_of(stabilizer.matching, count_of(stabilizer.y));
  for (const auto& [edge, amount] : stabilizer.c) {
    if (mates[edge.u] != edge.v || amount > Half{2}) return 'a';
  }
  if (stabilizer.matching.size() != decomposition.matching_number()) return 'b';
  // Property (c) is in the type: a Stabilizer is half-integral.
  for (Vertex v = 0; v < mates.size(); ++v) {
    const Half y = stabilizer.y[v];
    if (y > Half{2} || (y == Half{0} && decomposition.part[v] == Part::y)) return 'd';
  }
  return std::nullopt;
}

}  // namespace mfasp
