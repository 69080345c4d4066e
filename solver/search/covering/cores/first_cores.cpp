#include "solver/search/covering/cores/first_cores.hpp"

#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// In rows; 0 for what cannot be reached.
std::vector<Index> distances_from(const Covering& covering, Index start) {
  std::vector<Index> distance(covering.weight.size(), 0);
  Choice row_seen(covering.rows.size(), 0);
  std::vector<Index> order{start};
  for (std::size_t next = 0; next < order.size(); ++next) {
    for (const Index row : covering.columns[order[next]]) {
      if (std::exchange(row_seen[row], 1) != 0) continue;
      for (const Index v : covering.rows[row]) {
        if (v == start || distance[v] > 0) continue;
        distance[v] = distance[order[next]] + 1;
        order.push_back(v);
      }
    }
  }
  return distance;
}

}  // namespace

std::vector<std::vector<Index>> disjoint_cliques(const Covering& covering) {
  std::vector<Edge> pairs;
  for (Index row = 0; row < covering.rows.size(); ++row) {
    if (covering.rows[row].size() == 2)
      pairs.push_back({covering.rows[row][0], covering.rows[row][1]});
  }
  const Graph graph(count_of(covering.weight), pairs);
  const auto degree = [&](Index v) { return graph.degree(v); };
  std::vector<Index> order = indices(graph.vertex_count());
  std::ranges::stable_sort(order, {}, degree);

  std::vector<std::vector<Index>> cliques;
  Choice used(order.size(), 0);
  for (const Index v : order) {
    std::vector<Index> near(graph.neighbours(v).begin(), graph.neighbours(v).end());
    std::erase_if(near, [&](Index w) { return used[v] != 0 || used[w] != 0; });
    std::ranges::stable_sort(near, {}, degree);
    near.resize(std::min(near.size(), tuning::largest_seed_clique));
    std::vector<Index> clique;
    for (auto second = near.begin(); second != near.end() && clique.size() < 3; ++second) {
      clique = {v, *second};
      for (const Index w : std::span(second + 1, near.end())) {
        if (std::ranges::all_of(clique, [&](Index u) { return graph.has_edge(u, w); }))
          clique.push_back(w);
      }
    }
    if (clique.size() < 3) continue;
    for (const Index w : clique) used[w] = 1;
    cliques.push_back(std::move(clique));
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
      if (rows[row].size() > rows[rival].size() && !random.chance(1, tuning::longer_row_odds))
        continue;
      for (const Index v : rows[rival]) owner[v] = no_index;
    }
    for (const Index v : rows[row]) owner[v] = row;
  }
  std::vector<Index> order = indices(rows.size());
  std::ranges::stable_sort(
      order, {}, [&](Index row) { return owner[rows[row][0]] == row ? 0 : rows[row].size(); });
  return order;
}

std::vector<Index> nearest(const Covering& covering, Index centre, Index count) {
  std::vector<Index> near{centre};
  Choice seen = marks_of(near, covering.weight.size());
  for (Index next = 0; next < near.size() && near.size() < count; ++next) {
    for (const Index row : covering.columns[near[next]]) {
      for (const Index v : covering.rows[row]) {
        if (near.size() < count && std::exchange(seen[v], 1) == 0) near.push_back(v);
      }
    }
  }
  return near;
}

std::vector<Place> places_of(const Covering& covering) {
  std::vector<Place> places(covering.weight.size());
  std::vector<Index> closest = distances_from(covering, covering.rows[0][0]);
  for (std::size_t axis = 0; axis < tuning::landmarks; ++axis) {
    const auto farthest = static_cast<Index>(std::ranges::max_element(closest) - closest.begin());
    const std::vector<Index> distance = distances_from(covering, farthest);
    for (Index v = 0; v < places.size(); ++v) {
      places[v][axis] = static_cast<float>(distance[v]);
      closest[v] = axis == 0 ? distance[v] : std::min(closest[v], distance[v]);
    }
  }
  return places;
}

}  // namespace mfasp
