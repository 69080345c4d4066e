// Karp and Sipser's rule: a vertex with one free neighbour can take it without loss. When there is
// no such vertex, one of low degree takes the neighbour with the fewest alternatives.
#include "solver/greedy_matching.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "core/lists.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

/// How far ahead in a queue a vertex's row is fetched, and how far ahead its neighbours' rows.
constexpr std::size_t row_ahead = 8;
constexpr std::size_t neighbours_ahead = 4;
/// The neighbours in a longer row are not fetched.
constexpr std::size_t short_row = 4;

}  // namespace

Mates greedy_matching(const Graph& graph) {
  Mates mates(graph.vertex_count(), no_vertex);
  if (mates.empty()) return mates;

  // The number of free neighbours of a free vertex. It is 0 for a matched one.
  std::vector<Vertex> choices(graph.vertex_count());
  for (Vertex v = 0; v < choices.size(); ++v) choices[v] = graph.degree(v);
  const Lists by_degree = Lists::by_label(choices, std::ranges::max(choices) + 1);
  const std::vector<Vertex>& order = by_degree.items();
  // A vertex is pushed once, when its count falls to 1; the spare place allows a blind write.
  std::vector<Vertex> forced(choices.size() + 1);
  std::size_t forced_count = 0;

  const auto withdraw = [&](Vertex v) {
    for (const Vertex w : graph.neighbours(v)) {
      const Vertex before = choices[w];
      choices[w] = before - (before != 0 ? 1 : 0);
      forced[forced_count] = w;
      forced_count += before == 2 ? 1 : 0;
    }
  };

  const auto match = [&](Vertex v) {
    if (choices[v] == 0) return;
    Vertex best = no_vertex;
    Vertex fewest = no_vertex;
    for (const Vertex w : graph.neighbours(v)) {
      const Vertex others = choices[w] - 1;  // wraps to the largest value for a matched vertex
      best = others < fewest ? w : best;
      fewest = std::min(fewest, others);
    }

    const bool had_others = choices[v] > 1;
    mates[v] = best;
    mates[best] = v;
    choices[v] = 0;
    choices[best] = 0;
    if (had_others) withdraw(v);
    if (fewest > 0) withdraw(best);
  };

  // Both lists are queues, so that the memory of coming vertices can be fetched ahead.
  const auto fetch = [&](const Vertex* coming, std::size_t known) {
    if (known <= row_ahead) return;
    __builtin_prefetch(graph.neighbours(coming[row_ahead]).data());
    const auto row = graph.neighbours(coming[neighbours_ahead]);
    if (row.size() > short_row) return;
    for (const Vertex w : row) {
      __builtin_prefetch(&choices[w]);
      __builtin_prefetch(graph.neighbours(w).data());
    }
  };

  std::size_t served = 0;
  for (std::size_t at = 0; at < order.size(); ++at) {
    fetch(&order[at], order.size() - at);
    match(order[at]);
    const bool leaves_remain = at + 1 < order.size() && graph.degree(order[at + 1]) <= 1;
    for (; served < forced_count && !leaves_remain; ++served) {
      fetch(&forced[served], forced_count - served);
      match(forced[served]);
    }
  }
  return mates;
}

}  // namespace mfasp
