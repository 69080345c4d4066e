#include "solver/exposure.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"
#include "solver/weighted_exposure.hpp"

namespace mfasp {

ExposureFinder::ExposureFinder(const Quotient& quotient, Tutte tutte)
    : quotient_(quotient),
      graph_(quotient.graph),
      decomposition_(quotient.decomposition),
      tutte_(tutte) {}

std::uint64_t ExposureFinder::turn(Vertex v) { return scramble(v + std::uint64_t{1}); }

/// Finds a right copy for the left copy of `start`, by breadth-first search. A right copy is free
/// if its holder is `absent`. On failure steps_ holds a set with too few neighbours.
template <typename Absent>
bool ExposureFinder::rematch(Vertex start, const Absent& absent) {
  steps_.assign(1, {start, no_vertex, no_index});
  for (Index at = 0; at < steps_.size(); ++at) {
    for (const Vertex w : graph_.neighbours(steps_[at].vertex)) {
      Slot& slot = slots_[w];
      if (slot.seen == call_ || !counts(w)) continue;
      if (slot.holder != no_vertex && !absent(slot.holder)) {
        slot.seen = call_;
        steps_.push_back({slot.holder, w, at});
        continue;
      }

      Vertex taken = w;
      for (Index step = at; step != no_index; step = steps_[step].from) {
        undo_.push_back({taken, slots_[taken].holder});
        slots_[taken].holder = steps_[step].vertex;
        taken = steps_[step].leaves;
      }
      for (std::size_t step = 1; step < steps_.size(); ++step) slots_[steps_[step].leaves].seen = 0;
      return true;
    }
  }
  return false;
}

/// Matches every left copy of the component within it: along the maximum matching, and by one
/// augmenting path for the vertex that this leaves over. Nodes of many vertices need a flow
/// instead.
ExposureFinder::Method ExposureFinder::prepare(Index component) {
  methods_.resize(decomposition_.components.size());
  Method& method = methods_[component];
  if (method != Method::unknown) return method;

  const auto single = [&](Vertex v) { return quotient_.vertices(v) == 1; };
  const bool one_vertex_each =
      quotient_.plain() ||
      (tutte_ == Tutte::free && std::ranges::all_of(decomposition_.components[component], single));
  method = one_vertex_each ? Method::matching : Method::flow;
  if (method == Method::flow) return method;

  slots_.resize(graph_.vertex_count());
  ++call_;
  Vertex left_over = no_vertex;
  for (const Vertex v : decomposition_.components[component]) {
    const Vertex mate = decomposition_.mates[v];
    if (mate != no_vertex && decomposition_.part[mate] == Part::x) {
      slots_[v].holder = mate;
    } else {
      left_over = v;
    }
  }

  const Tutte asked = std::exchange(tutte_, Tutte::free);
  const bool matched = rematch(left_over, [](Vertex) { return false; });
  tutte_ = asked;
  ensure(matched, "a factor-critical graph has a perfect fractional matching");
  return method;
}

std::optional<Exposure> ExposureFinder::by_flow(Vertex root, const Barred& barred,
                                                Amount limit) const {
  std::vector<Vertex> candidates;
  for (const Vertex v : decomposition_.components[decomposition_.component_of[root]]) {
    if (!barred(v) && !quotient_.barred(v)) candidates.push_back(v);
  }
  Exposure exposure{quotient_.surplus(root, tutte_), {root}};
  exposure.surplus -= add_best_zeros(quotient_, tutte_, candidates, exposure.zeros);
  if (exposure.surplus >= limit) return std::nullopt;
  return exposure;
}

std::optional<Exposure> ExposureFinder::at_root(Vertex root, const Barred& barred, Amount limit) {
  if (prepare(decomposition_.component_of[root]) == Method::flow) {
    return by_flow(root, barred, limit);
  }

  ++call_;
  undo_.clear();
  displaced_.clear();
  const auto row = graph_.neighbours(root);
  for (const Vertex w : row) {
    slots_[w].next_to_root = call_;
    slots_[w].seen = call_;
  }
  const auto absent = [&](Vertex v) {
    return v == root || slots_[v].next_to_root == call_ || quotient_.barred(v) || barred(v);
  };

  // The root takes all its neighbours. Each holder that finds no other place lowers the surplus
  // by one, and the vertices that its search reached join I.
  Exposure exposure{-1, {root}};
  for (const Vertex w : row) {
    if (!counts(w)) continue;
    const Vertex holder = slots_[w].holder;
    if (holder == no_vertex || absent(holder)) {
      ++exposure.surplus;
    } else {
      displaced_.push_back(holder);
    }
  }
  for (const Vertex v : displaced_) {
    if (exposure.surplus >= limit) break;
    if (rematch(v, absent)) {
      ++exposure.surplus;
    } else {
      for (const Step& step : steps_) exposure.zeros.push_back(step.vertex);
    }
  }

  for (; !undo_.empty(); undo_.pop_back()) slots_[undo_.back().u].holder = undo_.back().v;
  if (exposure.surplus >= limit) return std::nullopt;
  return exposure;
}

std::optional<Exposure> ExposureFinder::cheapest(Index component, const Stop& stop,
                                                 const Barred& barred) {
  const auto vertices = decomposition_.components[component];
  std::optional<Exposure> best;
  for (const Vertex v : vertices) {
    if (quotient_.barred(v) || barred(v)) continue;
    const Amount alone = quotient_.surplus(v, tutte_);
    if (!best || alone < best->surplus) best = Exposure{alone, {v}};
  }
  if (!best || vertices.size() == 1) return best;

  for (const Vertex root : vertices) {
    if (best->surplus == 1 || stop.requested()) break;
    // A set with a vertex of a clique node is cheaper without it, unless that is all it has.
    if (quotient_.barred(root) || barred(root) || quotient_.clique(root) > 1) continue;
    if (tutte_ == Tutte::paid &&
        1 + quotient_.surplus(root, Tutte::paid) - quotient_.surplus(root) >= best->surplus) {
      continue;
    }
    const Barred earlier = [&barred, own = turn(root)](Vertex v) {
      return turn(v) < own || barred(v);
    };
    if (auto better = at_root(root, earlier, best->surplus)) best = std::move(better);
  }
  return best;
}

}  // namespace mfasp
