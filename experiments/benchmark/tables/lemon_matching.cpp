#include "experiments/benchmark/tables/lemon_matching.hpp"

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <utility>
#include <vector>

#include "core/stop.hpp"

namespace mfasp::benchmark {

std::pair<double, int> lemon_matching(int vertex_count,
                                      const std::vector<std::pair<int, int>>& edges) {
  using lemon::SmartGraph;
  SmartGraph graph;
  for (int v = 0; v < vertex_count; ++v) graph.addNode();
  for (const auto& [u, v] : edges) {
    graph.addEdge(SmartGraph::nodeFromId(u), SmartGraph::nodeFromId(v));
  }
  const Stopwatch watch;
  lemon::MaxMatching<SmartGraph> matching(graph);
  matching.run();
  return {watch.seconds(), matching.matchingSize()};
}

}  // namespace mfasp::benchmark
