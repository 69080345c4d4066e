#include "solver/search/covering/cores/distances.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// In rows; 0 for what cannot be reached.
std::vector<Index> distances_from(const Covering& covering, Index start) {
  std::vector<Index> distance(covering.weight.size(), 0);
  Choice row_seen(covering.rows.size(), 0);
  std::vector<Index> order{start};
  for (std::size_t next = 0; next < order.size(); ++next) {
    for (const Index row : covering.columns[order[next]]) {
      if (row_seen[row] != 0) continue;
      row_seen[row] = 1;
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

std::vector<Index> nearest(const Covering& covering, Index centre, Index count) {
  std::vector<Index> near{centre};
  Choice seen = marks_of(near, covering.weight.size());
  for (Index next = 0; next < near.size() && near.size() < count; ++next) {
    for (const Index row : covering.columns[near[next]]) {
      for (const Index v : covering.rows[row]) {
        if (near.size() >= count || seen[v] != 0) continue;
        seen[v] = 1;
        near.push_back(v);
      }
    }
  }
  return near;
}

std::vector<Position> positions_of(const Covering& covering) {
  std::vector<Position> positions(covering.weight.size());
  std::vector<Index> closest = distances_from(covering, covering.rows[0][0]);
  for (std::size_t axis = 0; axis < tuning::landmarks; ++axis) {
    const auto farthest = static_cast<Index>(std::ranges::max_element(closest) - closest.begin());
    const std::vector<Index> distance = distances_from(covering, farthest);
    for (Index v = 0; v < positions.size(); ++v) {
      positions[v][axis] = static_cast<float>(distance[v]);
      closest[v] = axis == 0 ? distance[v] : std::min(closest[v], distance[v]);
    }
  }
  return positions;
}

}  // namespace mfasp
