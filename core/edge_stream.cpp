#include "core/edge_stream.hpp"

#include "core/graph_builder.hpp"

namespace mfasp {

EdgeStream stream_of(const Graph& graph) {
  return {graph.vertex_count(), graph.edge_count(), [&graph](const EdgeSink& sink) {
            EdgeBatcher batcher(sink);
            for (Vertex u = 0; u < graph.vertex_count(); ++u) {
              for (const Vertex v : graph.neighbours(u)) {
                if (u < v) batcher.add(u, v);
              }
            }
            batcher.flush();
          }};
}

Graph collect(const EdgeStream& stream) {
  GraphBuilder builder;
  stream.send([&](std::span<const Edge> batch) {
    for (const Edge edge : batch) builder.add(edge.u, edge.v);
  });
  Graph graph = builder.build(stream.vertex_count);
  ensure(graph.edge_count() == stream.edge_count, "a stream lists each of its edges once");
  return graph;
}

}  // namespace mfasp
