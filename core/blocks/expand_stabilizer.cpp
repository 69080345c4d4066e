// Choosing vertices for the parts and links of a feasible block stabilizer. Links within a batch
// go first, since they need vertices of one clique. Ties come next, and decide which pendant
// belongs to which batch. A join can take whatever is left.
#include "core/blocks/block_graph.hpp"
#include "core/size.hpp"
#include "core/solution.hpp"

namespace mfasp {
namespace {

class Expander {
 public:
  Expander(const BlockGraph& graph, const BlockStabilizer& stabilizer)
      : classes_(graph.classes()),
        parts_(stabilizer.parts),
        links_(stabilizer.links),
        layout_(graph),
        places_(parts_.size()),
        y_(layout_.vertex_count) {}

  Stabilizer run() {
    find_batches();
    match_within_batches(false);
    hang_pendants();
    match_within_batches(true);
    for (const BlockLink& link : links_) {
      if (inner(link) || parts_[link.a].host || parts_[link.b].host) continue;
      for (Count edge = 0; edge < link.edges; ++edge) {
        const Vertex u = take(link.a);
        matching_.push_back({u, take(link.b)});
      }
    }
    for (Index at = 0; at < parts_.size(); ++at)
      for_vertices(at, [&](Vertex v) { y_[v] = parts_[at].y; });
    return subsidise(std::move(matching_), std::move(y_));
  }

 private:
  struct Place {
    Index batch = 0;
    /// Where the part starts in each clique, and how many of its vertices there are not matched
    /// within the clique. Those come first, so a tied vertex is among them.
    Vertex offset = 0;
    Vertex outward = 0;
    /// How many of all those have been matched.
    Vertex taken = 0;
    /// For the first part of a batch, the first vertex of each clique.
    std::vector<Vertex> cliques;
  };

  [[nodiscard]] bool inner(const BlockLink& link) const {
    return places_[link.a].batch == places_[link.b].batch;
  }
  [[nodiscard]] const std::vector<Vertex>& cliques_of(Index part) const {
    return places_[places_[part].batch].cliques;
  }
  template <typename Use>
  void for_vertices(Index part, const Use& use) const {
    for (const Vertex clique : cliques_of(part)) {
      for (Vertex v = 0; v < parts_[part].size; ++v) use(clique + places_[part].offset + v);
    }
  }
  Vertex take(Index part) {
    Place& place = places_[part];
    const Vertex turn = place.taken++;
    return cliques_of(part)[turn / place.outward] + place.offset + turn % place.outward;
  }

  void find_batches() {
    std::vector<Vertex> next = layout_.first;
    Index batch = 0;
    Vertex offset = 0;
    for (Index at = 0; at < parts_.size(); ++at) {
      const BlockPart& part = parts_[at];
      const BlockClass& of = classes_[part.of_class];
      const auto size = static_cast<Vertex>(part.host ? of.pendant : of.size);
      if (offset == 0) batch = at;
      places_[at] = {batch, offset, static_cast<Vertex>(part.size), 0, {}};
      for (Count clique = 0; clique < part.cliques && offset == 0 && !part.host; ++clique) {
        places_[at].cliques.push_back(next[part.of_class]);
        next[part.of_class] += size;
      }
      offset = (offset + places_[at].outward) % size;
    }
  }

  void match_within_batches(bool of_pendants) {
    for (const BlockLink& link : links_) {
      if (!inner(link) || parts_[link.a].host.has_value() != of_pendants) continue;
      for (Count share = link.edges / parts_[link.a].cliques; share > 0; --share) {
        const Vertex u = places_[link.a].offset + --places_[link.a].outward;
        const Vertex v = places_[link.b].offset + --places_[link.b].outward;
        for (const Vertex clique : cliques_of(link.a))
          matching_.push_back({clique + u, clique + v});
      }
    }
  }

  void hang_pendants() {
    const auto pendant_of = [&](Index part, Vertex host) {
      const Index of = parts_[part].of_class;
      return static_cast<Vertex>(layout_.first_pendant[of] +
                                 (host - layout_.first[of]) * classes_[of].pendant);
    };
    std::vector<char> tied(layout_.first.back(), 0);
    for (const BlockLink& link : links_) {
      const Index pendant = parts_[link.a].host ? link.a : link.b;
      if (inner(link) || !parts_[pendant].host) continue;
      for (Count edge = 0; edge < link.edges; ++edge) {
        const Vertex host = take(link.a + link.b - pendant);
        tied[host] = 1;
        places_[pendant].cliques.push_back(pendant_of(pendant, host));
        matching_.push_back({host, pendant_of(pendant, host)});
      }
    }
    std::vector<std::vector<Vertex>> untied(parts_.size());
    for (Index at = 0; at < parts_.size(); ++at) {
      if (parts_[at].host || classes_[parts_[at].of_class].pendant == 0) continue;
      for_vertices(at, [&](Vertex v) {
        if (tied[v] == 0) untied[at].push_back(v);
      });
    }
    for (Index at = 0; at < parts_.size(); ++at) {
      const std::optional<Index> host = parts_[at].host;
      if (!host || places_[at].batch != at) continue;
      for (; count_of(places_[at].cliques) < parts_[at].cliques; untied[*host].pop_back())
        places_[at].cliques.push_back(pendant_of(at, untied[*host].back()));
    }
  }

  const std::vector<BlockClass>& classes_;
  const std::vector<BlockPart>& parts_;
  const std::vector<BlockLink>& links_;
  Expansion layout_;
  std::vector<Place> places_;
  std::vector<Edge> matching_;
  std::vector<Half> y_;
};

}  // namespace

Stabilizer expand(const BlockGraph& graph, const BlockStabilizer& stabilizer,
                  std::uint64_t max_edges) {
  if (const auto violation = first_block_violation(graph, stabilizer))
    throw InputError("this is no stabilizer of the block graph: " + *violation);
  require_buildable(graph.size(), max_edges, "keep it in block form");
  return Expander(graph, stabilizer).run();
}

}  // namespace mfasp
