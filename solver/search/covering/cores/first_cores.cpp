#include "solver/search/covering/cores/first_cores.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/graph.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// A clique of two variables is only a row.
constexpr std::size_t least_clique = 3;

Graph graph_of_pairs(const Covering& covering) {
  std::vector<Edge> pairs;
  for (Index at = 0; at < covering.rows.size(); ++at) {
    const auto row = covering.rows[at];
    if (row.size() == 2) pairs.push_back({row[0], row[1]});
  }
  return {count_of(covering.weight), pairs};
}

/// The first large enough clique that grows greedily from v among these neighbours, or nothing.
std::vector<Index> clique_at(const Graph& graph, Index v, std::span<const Index> near) {
  for (std::size_t second = 0; second < near.size(); ++second) {
    std::vector<Index> clique{v, near[second]};
    for (const Index w : near.subspan(second + 1)) {
      const bool joins = std::ranges::all_of(clique, [&](Index u) { return graph.has_edge(u, w); });
      if (joins) clique.push_back(w);
    }
    if (clique.size() >= least_clique) return clique;
  }
  return {};
}

}  // namespace

std::vector<std::vector<Index>> disjoint_cliques(const Covering& covering) {
  const Graph graph = graph_of_pairs(covering);
  const auto degree = [&](Index v) { return graph.degree(v); };
  std::vector<Index> order = indices(graph.vertex_count());
  std::ranges::stable_sort(order, {}, degree);

  std::vector<std::vector<Index>> cliques;
  Choice used(order.size(), 0);
  for (const Index v : order) {
    if (used[v] != 0) continue;
    std::vector<Index> near(graph.neighbours(v).begin(), graph.neighbours(v).end());
    std::erase_if(near, [&](Index w) { return used[w] != 0; });
    std::ranges::stable_sort(near, {}, degree);
    near.resize(std::min(near.size(), tuning::largest_seed_clique));

    std::vector<Index> clique = clique_at(graph, v, near);
    for (const Index w : clique) used[w] = 1;
    if (!clique.empty()) cliques.push_back(std::move(clique));
  }
  return cliques;
}

/// A random walk: a row joins if it meets at most one row of the packing, which then leaves.
std::vector<Index> packed_rows(const Covering& covering, const Choice& taken, Random& random) {
  const Lists& rows = covering.rows;
  std::vector<Index> owner(taken.size(), no_index);
  const std::size_t tries =
      std::min(tuning::packing_passes * rows.size(), tuning::most_packing_tries);
  for (std::size_t tried = 0; tried < tries; ++tried) {
    const Index row = random.roughly_below(rows.size());
    Index rival = no_index;
    const bool fits = std::ranges::all_of(rows[row], [&](Index v) {
      if (rival == no_index) rival = owner[v];
      return taken[v] == 0 && (owner[v] == no_index || owner[v] == rival);
    });
    if (!fits) continue;

    if (rival != no_index) {
      if (rows[row].size() > rows[rival].size() && !random.chance(1, tuning::longer_row_odds)) {
        continue;
      }
      for (const Index v : rows[rival]) owner[v] = no_index;
    }
    for (const Index v : rows[row]) owner[v] = row;
  }

  std::vector<Index> order = indices(rows.size());
  std::ranges::stable_sort(
      order, {}, [&](Index row) { return owner[rows[row][0]] == row ? 0 : rows[row].size(); });
  return order;
}

}  // namespace mfasp
