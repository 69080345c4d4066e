#include "solver/weighted_matching.hpp"

#include <lemon/fractional_matching.h>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"

namespace mfasp {
namespace {

using lemon::SmartGraph;

/// A type of our own, so that the specialisation below touches no other user of LEMON.
struct Weights : SmartGraph::EdgeMap<Wide> {
  explicit Weights(const SmartGraph& graph) : EdgeMap(graph) {}
};

using HeaviestMatching = lemon::MaxWeightedMatching<SmartGraph, Weights>;

}  // namespace
}  // namespace mfasp

/// Matches the inside of a blossom whose base has the arc `matching`. LEMON's own version recurses
/// once for each level of nested blossoms, and a long ladder has enough of those to overflow any
/// stack. This one keeps a list instead. It leaves out the dual solution, which we do not read.
template <>
void mfasp::HeaviestMatching::extractBlossom(int blossom, const Node& base, const Arc& matching) {
  struct Task {
    int blossom;
    Node base;
    Arc matching;
  };
  std::vector<Task> tasks{{blossom, base, matching}};
  std::vector<int> cycle;
  while (!tasks.empty()) {
    const Task task = tasks.back();
    tasks.pop_back();
    if (_blossom_set->trivial(task.blossom)) {
      (*_matching)[task.base] = task.matching;
      continue;
    }

    // The blossom is an odd cycle of smaller ones. All but that of the base are matched in pairs.
    cycle.clear();
    _blossom_set->split(task.blossom, std::back_inserter(cycle));
    const auto of_base = std::find(cycle.begin(), cycle.end(), _blossom_set->find(task.base));
    std::rotate(cycle.begin(), of_base, cycle.end());
    tasks.push_back({cycle[0], task.base, task.matching});
    for (std::size_t at = 1; at < cycle.size(); at += 2) {
      const Arc back = (*_blossom_data)[cycle[at + 1]].next;
      tasks.push_back({cycle[at], _graph.target(back), _graph.oppositeArc(back)});
      tasks.push_back({cycle[at + 1], _graph.source(back), back});
    }
  }
}

namespace mfasp {

WeightedOptima weighted_optima(Index vertex_count, const std::vector<WeightedEdge>& edges) {
  const auto node = [](Index v) { return SmartGraph::nodeFromId(static_cast<int>(v)); };
  SmartGraph graph;
  for (Index v = 0; v < vertex_count; ++v) graph.addNode();
  Weights weights(graph);
  for (const WeightedEdge& edge : edges) {
    weights[graph.addEdge(node(edge.u), node(edge.v))] = edge.weight;
  }

  WeightedOptima optima;
  HeaviestMatching integral(graph, weights);
  integral.run();
  for (Index at = 0; at < edges.size(); ++at) {
    if (!integral.matching(SmartGraph::edgeFromId(static_cast<int>(at)))) continue;
    optima.matching.emplace_back(edges[at].u, edges[at].v);
    optima.matching_weight += edges[at].weight;
  }
  lemon::MaxWeightedFractionalMatching<SmartGraph, Weights> fractional(graph, weights);
  static_assert(decltype(fractional)::dualScale == 4);
  fractional.run();
  for (Index v = 0; v < vertex_count; ++v) {
    optima.quadruple_cover.push_back(fractional.nodeValue(node(v)));
  }
  return optima;
}

}  // namespace mfasp
