// Augmenting a matching of classes with the blossom algorithm. A shortest alternating path enters a
// class at most twice, so all of them exist in a small explicit graph, the sample. It has vertices,
// called slots, for at most two matched edges of each pairing and two exposed vertices of a class.
//
// Joining all slots of two classes would take too many edges. So a class with many slots gets two
// matched pairs (inner, door) instead: inner vertices are adjacent to its slots, and doors to the
// doors of other classes. A path that passes through such a pair is a path through a join.
#include "solver/blocks/class_matching.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/graph_builder.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "mfasp/graph.hpp"
#include "solver/blocks/class_graph.hpp"
#include "solver/blocks/first_matchings.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

/// The most edges of a pairing, and exposed vertices of a class, that the sample has.
constexpr Amount sampled = 2;
/// The pairs (inner, door) of a class with many slots.
constexpr Index door_pairs = 2;
/// Up to this many slots are their own doors. They have room for only one edge within the class.
constexpr Index most_direct_slots = 3;

class Sample {
 public:
  /// Takes the sampled edges out of `matching`.
  Sample(const ClassGraph& graph, ClassMatching& matching) : places_(graph.vertices.size()) {
    std::vector<Pairing> taken = matching.pairings();
    for (Index at = 0; at < places_.size(); ++at) {
      places_[at].slots = static_cast<Index>(std::min(matching.exposed(at), sampled));
      places_[at].has_room = matching.inner_room(at) > 0;
    }
    for (Pairing& pairing : taken) {
      pairing.edges = std::min(pairing.edges, sampled);
      for (const Index end : {pairing.a, pairing.b}) {
        places_[end].slots += static_cast<Index>(pairing.edges);
      }
      matching.add({pairing.a, pairing.b, -pairing.edges});
    }

    for (Index at = 0; at < places_.size(); ++at) lay_out(at, matching.inner_room(at) > 0);
    std::vector<Index> used(places_.size(), 0);
    for (const auto [a, b, edges] : taken) {
      for (Amount edge = 0; edge < edges; ++edge) {
        const Vertex u = places_[a].first + used[a]++;
        match(u, places_[b].first + used[b]++);
      }
    }

    for (Index a = 0; a < places_.size(); ++a) {
      for (const Index b : graph.joins.neighbours(a)) {
        if (a < b) join(places_[a], places_[b]);
      }
    }
  }

  /// Puts a maximum matching of the sample back, and marks the classes with a slot in its X.
  std::vector<char> augment(ClassMatching& matching) {
    const Graph sample = edges_.build(count_of(mates_));
    const Decomposition result = decompose(sample, std::move(mates_));
    std::vector<char> inessential(places_.size(), 0);
    for (Vertex v = 0; v < owner_.size(); ++v) {
      if (is_slot(v) && result.part[v] == Part::x) inessential[owner_[v]] = 1;
      const Vertex mate = result.mates[v];
      if (mate != no_vertex && v < mate && !is_inner(v) && !is_inner(mate)) {
        matching.add({owner_[v], owner_[mate], 1});
      }
    }
    matching.consolidate();
    return inessential;
  }

 private:
  /// The slots start at `first`. Any inner vertices lie between them and the doors.
  struct Place {
    Vertex first = 0;
    Index slots = 0;
    Vertex first_door = 0;
    Vertex end = 0;
    bool has_room = false;
  };

  [[nodiscard]] bool is_slot(Vertex v) const {
    return v < places_[owner_[v]].first + places_[owner_[v]].slots;
  }
  [[nodiscard]] bool is_inner(Vertex v) const {
    return !is_slot(v) && v < places_[owner_[v]].first_door;
  }
  void match(Vertex u, Vertex v) {
    edges_.add(u, v);
    mates_[u] = v;
    mates_[v] = u;
  }
  void join(const Place& a, const Place& b) {
    for (Vertex u = a.first_door; u < a.end; ++u) {
      for (Vertex v = b.first_door; v < b.end; ++v) {
        if (u < v) edges_.add(u, v);
      }
    }
  }

  void lay_out(Index of_class, bool room_among_slots) {
    Place& place = places_[of_class];
    const bool direct = place.slots <= most_direct_slots;
    place.first = count_of(owner_);
    place.first_door = place.first + (direct ? 0 : place.slots + door_pairs);
    place.end = place.first + place.slots + (direct ? 0 : 2 * door_pairs);
    owner_.resize(place.end, of_class);
    mates_.resize(place.end, no_vertex);
    if (direct ? room_among_slots : place.has_room) join(place, place);
    if (direct) return;

    for (Vertex door = place.first_door; door < place.end; ++door) {
      const Vertex inner = door - door_pairs;
      match(inner, door);
      for (Index slot = 0; slot < place.slots; ++slot) edges_.add(place.first + slot, inner);
    }
  }

  std::vector<Place> places_;
  std::vector<Index> owner_;
  GraphBuilder edges_;
  Mates mates_;
};

}  // namespace

void ClassMatching::add(Pairing pairing) {
  const auto [a, b, edges] = pairing;
  if (edges == 0) return;
  exposed_[a] -= edges;
  exposed_[b] -= edges;
  if (a == b) inner_room_[a] -= edges;
  ensure(exposed_[a] >= 0 && exposed_[b] >= 0 && inner_room_[a] >= 0,
         "a matching of classes uses only vertices and edges that exist");
  pairings_.push_back({std::min(a, b), std::max(a, b), edges});
}

void ClassMatching::consolidate() {
  std::vector<Index> first_ends;
  first_ends.reserve(pairings_.size());
  for (const Pairing& pairing : pairings_) first_ends.push_back(pairing.a);
  const Lists from = Lists::by_label(first_ends, count_of(exposed_));
  std::vector<Amount> edges_to(exposed_.size(), 0);
  std::vector<Pairing> merged;
  for (Index a = 0; a < from.size(); ++a) {
    for (const Index at : from[a]) edges_to[pairings_[at].b] += pairings_[at].edges;
    for (const Index at : from[a]) {
      const Index b = pairings_[at].b;
      if (edges_to[b] != 0) merged.push_back({a, b, std::exchange(edges_to[b], 0)});
    }
  }
  pairings_ = std::move(merged);
}

MaximumClassMatching match_classes(const ClassGraph& graph) {
  ClassMatching matching(graph);
  fill_greedily(graph, matching);
  // A sample moves only a few vertices of each class, so a poor start on large ones needs a flow.
  bool flow_may_help =
      std::ranges::any_of(graph.vertices, [](Amount size) { return size > most_direct_slots; });
  for (Amount before = matching.deficiency(); before > 0; before = matching.deficiency()) {
    std::vector<char> inessential = Sample(graph, matching).augment(matching);
    if (matching.deficiency() == before) return {std::move(matching), std::move(inessential)};
    if (matching.deficiency() > 0 && flow_may_help) {
      flow_may_help = false;
      ClassMatching other = rounded_flow(graph);
      if (other.deficiency() < matching.deficiency()) matching = std::move(other);
    }
  }
  return {std::move(matching), std::vector<char>(graph.vertices.size(), 0)};
}

}  // namespace mfasp
