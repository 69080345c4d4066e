#include "solver/exposure.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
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
namespace {

/// A smaller component gains nothing from a sweep.
constexpr std::size_t least_swept_size = 4096;
/// A sweep may take so many steps for each vertex of the component at once, and so many more for
/// each root that it has done.
constexpr std::size_t first_credit = 16;
constexpr std::size_t credit_per_root = 64;

/// How far ahead in a search a vertex's row is fetched, and how far ahead how many of its slots.
constexpr std::size_t row_ahead = 12;
constexpr std::size_t slots_ahead = 6;
constexpr std::size_t most_fetched = 6;

}  // namespace

ExposureFinder::ExposureFinder(const Quotient& quotient, Tutte tutte, RootOrder order)
    : quotient_(quotient),
      graph_(quotient.graph),
      decomposition_(quotient.decomposition),
      tutte_(tutte),
      order_(order) {}

std::uint64_t ExposureFinder::turn(Vertex v) const {
  if (!swept_at_.empty() && swept_at_[v] != no_index) return swept_at_[v];
  return std::max<std::uint64_t>(scramble(v + std::uint64_t{1}), no_index);
}

/// A search ends at the first barred vertex that it meets. In a sweep, by breadth-first order, each
/// root lies next to the barred ones, so that most searches take a few steps. But paths may lead
/// only away from them. Then the remaining roots get pseudo-random turns. That spreads the barred
/// vertices evenly, and all searches together take about n log n steps.
void ExposureFinder::for_each_root(Index component, const std::function<bool(Vertex)>& visit) {
  const auto vertices = decomposition_.components[component];
  const bool swept = order_ == RootOrder::swept && vertices.size() >= least_swept_size;
  if (swept && !sweep(component, visit)) return;
  for (const Vertex root : vertices) {
    if (swept && swept_at_[root] != no_index) continue;
    if (!visit(root)) return;
  }
}

/// Returns false if `visit` did.
bool ExposureFinder::sweep(Index component, const std::function<bool(Vertex)>& visit) {
  const auto vertices = decomposition_.components[component];
  swept_at_.resize(graph_.vertex_count(), no_index);
  queued_.resize(graph_.vertex_count(), true);
  for (const Vertex v : vertices) {
    swept_at_[v] = no_index;
    queued_[v] = false;
  }

  std::vector<Vertex> queue{vertices[0]};
  queued_[vertices[0]] = true;
  std::size_t allowed = work_ + first_credit * vertices.size();
  for (Index at = 0; at < queue.size() && work_ <= allowed; ++at) {
    const Vertex root = queue[at];
    for (const Vertex w : graph_.neighbours(root)) {
      if (queued_[w]) continue;
      queued_[w] = true;
      queue.push_back(w);
    }
    swept_at_[root] = at;
    if (!visit(root)) return false;
    allowed += credit_per_root;
  }
  return true;
}

/// The marks are narrow, to keep a large graph in the cache. So they can wrap around.
void ExposureFinder::start_call() {
  ++call_;
  if (call_ != 0) return;
  for (Slot& slot : slots_) slot = {.holder = slot.holder};
  call_ = 1;
}

/// Finds a right copy for the left copy of `start`, by breadth-first search. A right copy is free
/// if its holder is `absent`. On failure steps_ holds a set with too few neighbours.
template <typename Absent>
bool ExposureFinder::rematch(Vertex start, const Absent& absent) {
  steps_.assign(1, {start, no_vertex, no_index});
  for (Index at = 0; at < steps_.size(); ++at) {
    ++work_;
    // In a long search each step would wait for memory, so that is fetched ahead.
    if (at + row_ahead < steps_.size()) {
      __builtin_prefetch(graph_.neighbours(steps_[at + row_ahead].vertex).data());
      const auto row = graph_.neighbours(steps_[at + slots_ahead].vertex);
      for (const Vertex w : row.first(std::min(row.size(), most_fetched))) {
        __builtin_prefetch(&slots_[w]);
      }
    }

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
  start_call();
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

  start_call();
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

  for_each_root(component, [&](Vertex root) {
    if (best->surplus == 1 || stop.requested()) return false;
    // A set with a vertex of a clique node is cheaper without it, unless that is all it has.
    if (quotient_.barred(root) || barred(root) || quotient_.clique(root) > 1) return true;
    if (tutte_ == Tutte::paid &&
        1 + quotient_.surplus(root, Tutte::paid) - quotient_.surplus(root) >= best->surplus) {
      return true;
    }
    const Barred earlier = [&, own = turn(root)](Vertex v) { return turn(v) < own || barred(v); };
    if (auto better = at_root(root, earlier, best->surplus)) best = std::move(better);
    return true;
  });
  return best;
}

}  // namespace mfasp
