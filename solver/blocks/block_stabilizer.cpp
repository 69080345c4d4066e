// Without the roots, the classes have a perfect matching. Each exposed pendant adds its host to
// them. The edges within a class are shared evenly among its cliques, so a class falls into at most
// three batches: its cliques differ only in having a root, and in having one inner edge more.
#include "solver/blocks/block_stabilizer.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/blocks/block_graph.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/blocks/class_graph.hpp"
#include "solver/blocks/class_matching.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {
namespace {

constexpr Half zero{0};
constexpr Half one{2};

/// y on each node, not counting the cliques with a root.
std::vector<Half> cover_of(const BlockGraph& graph, const BlockDecomposition& decomposition,
                           const Plan& plan) {
  const std::vector<Node>& nodes = decomposition.nodes;
  std::vector<Amount> is_zero(nodes.size(), 0);
  for (const Vertex v : plan.zeros) is_zero[v] = 1;
  const std::vector<Amount> next_to_zero = neighbour_sums(graph, is_zero);
  std::vector<Half> y(nodes.size(), Half{1});
  for (Index at = 0; at < next_to_zero.size(); ++at) {
    if (next_to_zero[at] > 0) y[at] = one;
  }
  for (const Vertex v : plan.ones) y[v] = one;
  for (const Vertex v : plan.zeros) {
    if (nodes[v].clique > 1) continue;
    y[v] = zero;
    if (v >= next_to_zero.size()) y[decomposition.tied[v]] = one;
  }
  return y;
}

class Writer {
 public:
  /// Call it for each class in turn.
  void add_class(const BlockClass& of, Half y, Count roots, Count inner_edges) {
    next_part_.push_back(count_of(made_.parts));
    const Index at = count_of(next_part_) - 1;
    const Count with_root = of.size > 1 ? roots : 0;
    const Count with_more = inner_edges % of.copies;
    Count start = 0;
    for (const Count end :
         {std::min(with_root, with_more), std::max(with_root, with_more), of.copies}) {
      if (end == start) continue;
      const bool rooted = start < with_root;
      const Count cliques = end - start;
      const Index part = add_part({at, cliques, of.size - (rooted ? 1 : 0), rooted ? one : y});
      link(part, part, cliques * (inner_edges / of.copies + (start < with_more ? 1 : 0)));
      if (rooted) unmatched_[add_part({at, cliques, 1, zero})] = 0;
      start = end;
    }
  }

  /// The class must be one part.
  void add_pendants(Index at, const BlockClass& of, Half y, Count roots) {
    const Index host = next_part_[at];
    const Count rooted = of.pendant > 1 ? roots : 0;
    if (rooted > 0) {
      const Index part = add_part({at, rooted, of.pendant - 1, one, host});
      add_part({at, rooted, 1, zero, host});
      link(part, part, rooted * (of.pendant / 2));
    }
    if (rooted == of.vertices()) return;
    const Index part = add_part({at, of.vertices() - rooted, of.pendant, y, host});
    link(part, part, (of.vertices() - rooted) * (of.pendant / 2));
    link(host, part, of.vertices() - roots);
  }

  void match(Pairing pairing) {
    const auto open_part = [&](Index of_class) {
      while (unmatched_[next_part_[of_class]] == 0) ++next_part_[of_class];
      return next_part_[of_class];
    };
    for (Count rest = pairing.edges; rest > 0;) {
      const Index a = open_part(pairing.a);
      const Index b = open_part(pairing.b);
      const Count edges = std::min({rest, unmatched_[a], unmatched_[b]});
      link(a, b, edges);
      rest -= edges;
    }
  }

  BlockStabilizer take() { return std::move(made_); }

 private:
  Index add_part(const BlockPart& part) {
    made_.parts.push_back(part);
    unmatched_.push_back(part.cliques * part.size);
    return count_of(unmatched_) - 1;
  }
  void link(Index a, Index b, Count edges) {
    if (edges == 0) return;
    made_.links.push_back({a, b, edges, made_.parts[a].y + made_.parts[b].y - one});
    unmatched_[a] -= edges;
    unmatched_[b] -= edges;
  }

  BlockStabilizer made_;
  std::vector<Count> unmatched_;
  /// For each class, its first part that may still have a vertex to match.
  std::vector<Index> next_part_;
};

}  // namespace

BlockStabilizer realise(const BlockGraph& graph, const BlockDecomposition& decomposition,
                        const Plan& plan) {
  const std::vector<BlockClass>& classes = graph.classes();
  const std::vector<Vertex>& tied = decomposition.tied;
  std::vector<Amount> roots(tied.size(), 0);
  for (const auto [node, count] : plan.roots) roots[node] += count;
  std::vector<Amount> to_match;
  for (Index at = 0; at < classes.size(); ++at) {
    to_match.push_back(tied[at] != no_vertex
                           ? roots[tied[at]]
                           : static_cast<Amount>(classes[at].vertices()) - roots[at]);
  }
  const ClassGraph rest = class_graph(graph, std::move(to_match));
  const ClassMatching matching = match_classes(rest).matching;
  ensure(matching.deficiency() == 0, "the graph without the exposed roots has a perfect matching");

  const std::vector<Half> y = cover_of(graph, decomposition, plan);
  Writer writer;
  for (Index at = 0; at < classes.size(); ++at) {
    writer.add_class(classes[at], y[at], roots[at], rest.inner[at] - matching.inner_room(at));
  }
  for (Index at = 0; at < classes.size(); ++at) {
    if (tied[at] != no_vertex) writer.add_pendants(at, classes[at], y[tied[at]], roots[tied[at]]);
  }
  for (const Pairing& pairing : matching.pairings()) {
    if (pairing.a != pairing.b) writer.match(pairing);
  }
  return writer.take();
}

std::vector<Count> exposed_in_parts(const BlockStabilizer& feasible) {
  std::vector<Count> exposed;
  exposed.reserve(feasible.parts.size());
  for (const BlockPart& part : feasible.parts) exposed.push_back(part.cliques * part.size);
  for (const BlockLink& link : feasible.links) {
    exposed[link.a] -= link.edges;
    exposed[link.b] -= link.edges;
  }
  return exposed;
}

}  // namespace mfasp
