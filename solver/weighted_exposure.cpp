// Each candidate sends its vertices to neighbours that are not yet paid for. What a maximum flow
// cannot place is the most that any set of them gains. The least set that gains it is independent,
// since dropping its members with a neighbour in it loses nothing. A clique is no candidate: a zero
// in it raises at least two more vertices.
#include "solver/weighted_exposure.hpp"

#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "mfasp/graph.hpp"
#include "solver/assignment.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

Amount add_best_zeros(const Quotient& quotient, Tutte tutte, std::span<const Vertex> candidates,
                      std::vector<Vertex>& zeros) {
  constexpr Index settled = no_index;
  std::unordered_map<Vertex, Index> sink_of;
  for (const Vertex v : zeros) {
    sink_of[v] = settled;
    for (const Vertex w : quotient.forced_by(v)) sink_of[w] = settled;
  }
  std::vector<Vertex> sources;
  for (const Vertex v : candidates) {
    if (quotient.clique(v) == 1 && !sink_of.contains(v)) sources.push_back(v);
  }

  std::vector<Amount> supply;
  std::vector<Amount> capacity;
  Lists links;
  for (const Vertex v : sources) {
    supply.push_back(quotient.vertices(v));
    for (const Vertex w : quotient.forced_by(v)) {
      if (tutte == Tutte::free && quotient.decomposition.part[w] != Part::x) continue;
      const auto [sink, is_new] = sink_of.try_emplace(w, count_of(capacity));
      if (is_new) capacity.push_back(quotient.vertices(w));
      if (sink->second != settled) links.add(sink->second);
    }
    links.close();
  }

  Assignment flow(std::move(supply), std::move(capacity), links);
  flow.offer(indices(sources.size()));
  Amount gain = 0;
  for (Index at = 0; at < sources.size(); ++at) {
    gain += flow.unplaced(at);
    if (flow.crowded(at)) zeros.push_back(sources[at]);
  }
  return gain;
}

}  // namespace mfasp
