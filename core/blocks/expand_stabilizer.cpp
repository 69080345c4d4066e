// Choosing vertices for the parts and links of a feasible block stabilizer, by arithmetic alone.
// Links within a batch go first, since they need vertices of one clique. The vertices of a part
// then stand in a line, with those that are still free in front. Ties take from it first, and
// decide which pendant belongs to which batch. A join can take whatever is left.
#include <algorithm>
#include <cstdint>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "core/blocks/expand_graph.hpp"
#include "core/index.hpp"
#include "core/size.hpp"
#include "core/solution.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

class BlockListing::Layout {
 public:
  Layout(const BlockGraph& graph, const BlockStabilizer& stabilizer)
      : classes_(graph.classes()),
        parts_(stabilizer.parts),
        links_(stabilizer.links),
        places_(parts_.size()),
        ends_(links_.size()) {
    for (const BlockClass& one : classes_) first_.push_back(first_.back() + one.vertices());
    for (const BlockClass& one : classes_) {
      first_.push_back(first_.back() + one.vertices() * one.pendant);
    }
    find_batches();
    for (Index at = 0; at < links_.size(); ++at) {
      if (inner(links_[at])) match_within_batch(at);
    }
    hang_pendants();
    for (Index at = 0; at < links_.size(); ++at) {
      const BlockLink& link = links_[at];
      if (inner(link) || parts_[link.a].host || parts_[link.b].host) continue;
      ends_[at] = {take(link.a, link.edges), take(link.b, link.edges)};
    }
  }

  [[nodiscard]] Half y(Count vertex) const {
    if (vertex < 0 || vertex >= first_.back()) {
      throw InputError("the graph has no vertex " + to_string(vertex));
    }
    if (vertex < first_[classes_.size()]) return parts_[locate(vertex).first].y;
    const auto at =
        static_cast<Index>(std::ranges::upper_bound(first_, vertex) - first_.begin() - 1);
    const Index of = at - count_of(classes_);
    const Count size = classes_[of].pendant;
    const auto host = locate(first_[of] + (vertex - first_[at]) / size);
    const Index batch = std::prev(batch_from_host_.upper_bound(host))->second;
    return parts_[part_at(batch, (vertex - first_[at]) % size)].y;
  }

  [[nodiscard]] std::pair<Count, Count> edge(Index link, Count at) const {
    const auto [a, b, edges, c] = links_.at(link);
    if (at < 0 || at >= edges) throw InputError("the link has no edge " + to_string(at));
    const auto [from, to] = ends_[link];
    if (inner(links_[link])) {
      const Count first = clique(a, at % parts_[a].cliques) + at / parts_[a].cliques;
      return {first + from, first + to};
    }
    if (!parts_[a].host && !parts_[b].host) return {in_line(a, from + at), in_line(b, to + at)};
    const Index hosts = parts_[a].host ? b : a;
    const Count host = in_line(hosts, from + at);
    return {host, pendant_of(hosts, host)};
  }

 private:
  /// So many hosts, from a position in the line of their part.
  struct Hosts {
    Count from;
    Count count;
  };

  struct Place {
    Index batch = 0;
    /// Where the part starts in each clique, and how many of its vertices there are not matched
    /// within the clique. Those come first, so a tied vertex is among them.
    Count offset = 0;
    Count outward = 0;
    /// How much of its line is matched.
    Count taken = 0;
    /// For the first part of a batch: its first vertex, or for pendants their hosts.
    Count start = 0;
    std::vector<Hosts> hosts{};
  };

  [[nodiscard]] bool inner(const BlockLink& link) const {
    return places_[link.a].batch == places_[link.b].batch;
  }
  Count take(Index part, Count count) {
    const Count first = places_[part].taken;
    places_[part].taken += count;
    return first;
  }

  [[nodiscard]] Count pendant_of(Index part, Count host) const {
    const Index of = parts_[part].of_class;
    return first_[classes_.size() + of] + (host - first_[of]) * classes_[of].pendant;
  }

  /// The first vertex of a clique of the part's batch.
  [[nodiscard]] Count clique(Index part, Count at) const {
    const Place& batch = places_[places_[part].batch];
    const std::optional<Index> host = parts_[part].host;
    if (!host) return batch.start + at * classes_[parts_[part].of_class].size;
    auto hosts = batch.hosts.begin();
    for (; at >= hosts->count; ++hosts) at -= hosts->count;
    return pendant_of(part, in_line(*host, hosts->from + at));
  }

  [[nodiscard]] Count in_line(Index part, Count at) const {
    const Place& place = places_[part];
    const Count cliques = parts_[part].cliques;
    return clique(part, at % cliques) + place.offset + at / cliques;
  }

  [[nodiscard]] Index part_at(Index batch, Count offset) const {
    while (offset >= places_[batch].offset + parts_[batch].size) ++batch;
    return batch;
  }

  /// The part of a vertex that is in no pendant, and its position in that part's line.
  [[nodiscard]] std::pair<Index, Count> locate(Count vertex) const {
    const auto [start, batch] = *std::prev(batch_from_vertex_.upper_bound(vertex));
    const Count size = classes_[parts_[batch].of_class].size;
    const Count offset = (vertex - start) % size;
    const Index part = part_at(batch, offset);
    return {part, (offset - places_[part].offset) * parts_[part].cliques + (vertex - start) / size};
  }

  void find_batches() {
    std::vector<Count> next = first_;
    Index batch = 0;
    Count offset = 0;
    for (Index at = 0; at < parts_.size(); ++at) {
      const BlockPart& part = parts_[at];
      const BlockClass& of = classes_[part.of_class];
      if (offset == 0) batch = at;
      places_[at] = {batch, offset, part.size, 0, next[part.of_class]};
      if (offset == 0 && !part.host) {
        batch_from_vertex_[next[part.of_class]] = at;
        next[part.of_class] += part.cliques * of.size;
      }
      offset = (offset + part.size) % (part.host ? of.pendant : of.size);
    }
  }

  void match_within_batch(Index link) {
    const Count share = links_[link].edges / parts_[links_[link].a].cliques;
    const auto last_ones = [&](Place& place) {
      place.outward -= share;
      return place.offset + place.outward;
    };
    ends_[link] = {last_ones(places_[links_[link].a]), last_ones(places_[links_[link].b])};
  }

  void hang_pendants() {
    std::vector<Count> unhung;
    for (const BlockPart& part : parts_) unhung.push_back(part.cliques);
    const auto hang = [&](Index batch, Index host, Count from, Count count) {
      if (count > 0) batch_from_host_[{host, from}] = batch;
      places_[batch].hosts.push_back({from, count});
      unhung[batch] -= count;
    };
    for (Index at = 0; at < links_.size(); ++at) {
      const BlockLink& link = links_[at];
      const Index pendant = parts_[link.a].host ? link.a : link.b;
      if (inner(link) || !parts_[pendant].host) continue;
      const Index host = link.a + link.b - pendant;
      ends_[at].first = take(host, link.edges);
      hang(pendant, host, ends_[at].first, link.edges);
    }

    std::vector<Count> untied;
    for (const Place& place : places_) untied.push_back(place.taken);
    for (Index at = 0; at < parts_.size(); ++at) {
      const std::optional<Index> host = parts_[at].host;
      if (!host || places_[at].batch != at) continue;
      const Count count = unhung[at];
      hang(at, *host, untied[*host], count);
      untied[*host] += count;
    }
  }

  std::vector<BlockClass> classes_;
  std::vector<BlockPart> parts_;
  std::vector<BlockLink> links_;
  /// The first vertex of each class, then of each class's pendants, and then the end.
  std::vector<Count> first_{0};
  std::vector<Place> places_;
  /// Where each link's ends start: in the clique for an inner link, and else in their lines.
  std::vector<std::pair<Count, Count>> ends_;
  std::map<Count, Index> batch_from_vertex_;
  std::map<std::pair<Index, Count>, Index> batch_from_host_;
};

BlockListing::BlockListing(const BlockGraph& graph, const BlockStabilizer& stabilizer) {
  if (const auto violation = first_block_violation(graph, stabilizer)) {
    throw InputError("this is no stabilizer of the block graph: " + *violation);
  }
  layout_ = std::make_shared<const Layout>(graph, stabilizer);
}

Half BlockListing::y(Count vertex) const { return layout_->y(vertex); }

std::pair<Count, Count> BlockListing::edge(std::uint32_t link, Count at) const {
  return layout_->edge(link, at);
}

Stabilizer expand(const BlockGraph& graph, const BlockStabilizer& stabilizer,
                  std::uint64_t max_edges) {
  const BlockListing listing(graph, stabilizer);
  require_buildable(graph.size(), max_edges, "keep it in block form");
  std::vector<Edge> matching;
  // An exposed vertex has y = 0.
  std::vector<Half> y(Expansion(graph).vertex_count);
  for (Index link = 0; link < stabilizer.links.size(); ++link) {
    for (Count at = 0; at < stabilizer.links[link].edges; ++at) {
      const auto [u, v] = listing.edge(link, at);
      matching.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v)});
      y[matching.back().u] = listing.y(u);
      y[matching.back().v] = listing.y(v);
    }
  }
  return subsidise(std::move(matching), std::move(y));
}

}  // namespace mfasp
