#include "solver/search/counting/counting_problem.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"

namespace mfasp {
namespace {

using Arc = Counting::Arc;

void merge_parallel(std::vector<Arc>& arcs) {
  std::ranges::sort(arcs, {}, &Arc::to);
  std::size_t kept = 0;
  for (const Arc arc : arcs) {
    if (kept > 0 && arcs[kept - 1].to == arc.to) {
      arcs[kept - 1].pieces += arc.pieces;
    } else {
      arcs[kept++] = arc;
    }
  }
  arcs.resize(kept);
}

}  // namespace

/// Peels off a node with the fewest pieces, again and again, and numbers the nodes from the back.
void Counting::number_by_peeling() {
  const Counting given{.variable_of = variable_of, .alone = alone, .arcs = std::exchange(arcs, {})};
  std::vector<Amount> degree = given.alone;
  using Entry = std::pair<Amount, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (Index v = 0; v < given.size(); ++v) {
    for (const Arc arc : given.arcs[v]) degree[v] += arc.pieces;
    queue.emplace(degree[v], v);
  }

  std::vector<Index> number(given.size(), no_index);
  for (Index left = given.size(); left > 0;) {
    const Index v = queue.top().second;
    queue.pop();
    if (number[v] != no_index) continue;
    --left;
    number[v] = left;
    for (const auto [w, pieces] : given.arcs[v]) {
      if (number[w] != no_index) continue;
      degree[w] -= pieces;
      queue.emplace(degree[w], w);
    }
  }

  arcs.resize(given.size());
  added.resize(given.size());
  for (Index v = 0; v < given.size(); ++v) {
    variable_of[number[v]] = given.variable_of[v];
    alone[number[v]] = given.alone[v];
    added[number[v]] = degree[v];
    std::vector<Arc>& own = arcs[number[v]];
    own = given.arcs[v];
    for (Arc& arc : own) arc.to = number[arc.to];
    merge_parallel(own);
    for (const Arc arc : own) thickest = std::max(thickest, arc.pieces);
  }
}

Choice Counting::choice_of(std::span<const Index> nodes) const {
  Choice choice(variable_count, 0);
  for (const Index v : nodes) choice[variable_of[v]] = 1;
  return choice;
}

std::vector<Index> Counting::dense_start() const {
  Index count = 0;
  for (Amount served = 0; served < wanted; ++count) served += added[count];
  return indices(count);
}

}  // namespace mfasp
