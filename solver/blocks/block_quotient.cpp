// The quotient of a block graph lists its joins one by one, which long runs would make too many.
// Two arguments bar nodes, and so spare most of them.
//
// Dear pendants. Exposing a pendant frees its host to be matched to another component. If every
// component can be exposed, neighbours paid, for no more than the pendant, some optimum does not.
//
// Outdone classes. Let a vertex of a component have surplus 1, the least possible. A class in that
// component which is joined to all Tutte neighbours of the vertex never needs y = 0.
//
// A join of an outdone class and a host of dear pendants then serves neither matching nor cover.
#include "solver/blocks/block_quotient.hpp"

#include <algorithm>
#include <vector>

#include "core/amount.hpp"
#include "core/blocks/block_graph.hpp"
#include "core/graph_builder.hpp"
#include "core/index.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/blocks/class_graph.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {
namespace {

/// A surplus, with Tutte neighbours counted, at which every component can be exposed.
Amount dearest_exposure(const BlockGraph& graph, const Decomposition& parts) {
  std::vector<Amount> vertices;
  for (const BlockClass& one : graph.classes()) {
    vertices.push_back(static_cast<Amount>(one.vertices()));
  }
  const std::vector<Amount> around = neighbour_sums(graph, vertices);
  Amount dearest = 0;
  for (Index at = 0; at < parts.components.size(); ++at) {
    if (parts.components[at][0] >= around.size()) continue;
    Amount least = unreachable;
    for (const Vertex v : parts.components[at]) {
      least = std::min(least, around[v] + static_cast<Amount>(graph.classes()[v].size) - 2);
    }
    dearest = std::max(dearest, least);
  }
  return dearest;
}

void bar_dear_pendants(const BlockGraph& graph, const Decomposition& parts,
                       std::vector<Node>& nodes) {
  const Amount dearest = dearest_exposure(graph, parts);
  Wide exposable = 0;
  for (Vertex v = count_of(graph.classes()); v < nodes.size(); ++v) {
    nodes[v].barred = nodes[v].clique - 2 >= dearest;
    if (!nodes[v].barred && parts.part[v] == Part::x) {
      exposable += Wide{nodes[v].copies} * nodes[v].clique;
    }
  }
  if (exposable > most_class_vertices) {
    throw InputError(
        "the pendants that are small enough to expose have more vertices than the limit of 1e15");
  }
}

/// Looks for the better vertex among the neighbours of each class with a run, and only at those
/// that no run touches.
void bar_outdone_classes(const BlockGraph& graph, const Decomposition& parts,
                         std::vector<Node>& nodes) {
  if (graph.runs().empty()) return;
  const Graph& pairs = graph.pairs();
  const std::vector<Amount> degree = neighbour_sums(graph, std::vector<Amount>(nodes.size(), 1));
  const auto outdoes = [&](Vertex v, Vertex other) {
    if (parts.part[v] != Part::x || degree[v] != pairs.degree(v) || nodes[v].clique > 1) {
      return false;
    }
    Amount surplus = -nodes[v].copies;
    for (const Vertex w : pairs.neighbours(v)) {
      if (parts.part[w] == Part::x) {
        surplus += nodes[w].copies * nodes[w].clique;
      } else if (!graph.joined(other, w)) {
        return false;
      }
    }
    return surplus == 1;
  };
  for (const BlockJoin& run : graph.runs()) {
    if (parts.part[run.one] != Part::x || nodes[run.one].barred) continue;
    nodes[run.one].barred = std::ranges::any_of(pairs.neighbours(run.one),
                                                [&](Vertex v) { return outdoes(v, run.one); });
  }
}

}  // namespace

BlockQuotient::BlockQuotient(const BlockGraph& graph, const BlockDecomposition& decomposition,
                             bool for_optimum)
    : parts_(decomposition.parts), nodes_(decomposition.nodes) {
  if (for_optimum) {
    bar_dear_pendants(graph, parts_, nodes_);
    bar_outdone_classes(graph, parts_, nodes_);
  }

  // Only joins with an end in X matter to a stabilizer.
  const auto in_x = [&](Vertex v) { return parts_.part[v] == Part::x; };
  std::vector<Index> of_x;
  std::vector<Index> of_x_and_y;
  std::vector<Index> unspared;
  GraphBuilder joins;
  for (Index at = 0; at < graph.classes().size(); ++at) {
    if (parts_.part[at] == Part::z) continue;
    const Vertex pendants = decomposition.tied[at];
    if (in_x(at)) of_x.push_back(at);
    of_x_and_y.push_back(at);
    if (pendants == no_vertex || !nodes_[pendants].barred) unspared.push_back(at);
    if (pendants != no_vertex) joins.add(at, pendants);
    for (const Index other : graph.pairs().neighbours(at)) {
      if (other < at && (in_x(at) || in_x(other))) joins.add(other, at);
    }
  }

  for (const BlockJoin& run : graph.runs()) {
    if (!in_x(run.one)) {
      add_run(joins, run, of_x);
    } else {
      add_run(joins, run, nodes_[run.one].barred ? unspared : of_x_and_y);
    }
  }
  joins_ = joins.build(count_of(nodes_));
}

}  // namespace mfasp
