#include "solver/weighted_matching.hpp"

#include <lemon/fractional_matching.h>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"

namespace mfasp {

WeightedOptima weighted_optima(Index vertex_count, const std::vector<WeightedEdge>& edges) {
  using lemon::SmartGraph;
  using Weights = SmartGraph::EdgeMap<Wide>;
  const auto node = [](Index v) { return SmartGraph::nodeFromId(static_cast<int>(v)); };
  SmartGraph graph;
  for (Index v = 0; v < vertex_count; ++v) graph.addNode();
  Weights weights(graph);
  for (const WeightedEdge& edge : edges) {
    weights[graph.addEdge(node(edge.u), node(edge.v))] = edge.weight;
  }

  WeightedOptima optima;
  lemon::MaxWeightedMatching<SmartGraph, Weights> integral(graph, weights);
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
