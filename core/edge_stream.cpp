#include "core/edge_stream.hpp"

#include <cstddef>
#include <span>
#include <utility>

#include "core/ensure.hpp"
#include "core/graph_builder.hpp"
#include "mfasp/graph.hpp"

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

EdgeStream with_progress(EdgeStream stream, EdgeProgress progress) {
  constexpr std::size_t batches_between_reports = 256;
  if (!progress) return stream;

  stream.send = [send = std::move(stream.send), total = stream.edge_count,
                 progress = std::move(progress)](const EdgeSink& sink) {
    std::size_t sent = 0;
    std::size_t batches = 0;
    send([&](std::span<const Edge> edges) {
      sink(edges);
      sent += edges.size();
      ++batches;
      if (batches % batches_between_reports == 0) progress(sent, total);
    });
  };
  return stream;
}

}  // namespace mfasp
