#include "core/blocks/expand_graph.hpp"

#include <algorithm>
#include <cstdint>

#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

void send_cliques(Vertex first, Count copies, Count size, EdgeBatcher& out) {
  for (Count copy = 0; copy < copies && size > 1; ++copy) {
    const auto end = static_cast<Vertex>(first + size);
    for (; first < end; ++first) {
      for (Vertex other = first + 1; other < end; ++other) out.add(first, other);
    }
  }
}

void send_edges(const BlockGraph& graph, const Expansion& layout, EdgeBatcher& out) {
  const auto join = [&](Index one, Index first, Index last) {
    for (Vertex u = layout.first[one]; u < layout.first[one + 1]; ++u) {
      for (Vertex v = layout.first[first]; v < layout.first[last + 1]; ++v) {
        out.add(std::min(u, v), std::max(u, v));
      }
    }
  };
  for (Index at = 0; at < graph.classes().size(); ++at) {
    const BlockClass& one = graph.classes()[at];
    send_cliques(layout.first[at], one.copies, one.size, out);
    for (const Index other : graph.pairs().neighbours(at)) {
      if (at < other) join(at, other, other);
    }
    if (one.pendant == 0) continue;
    send_cliques(layout.first_pendant[at], one.vertices(), one.pendant, out);
    for (Vertex v = 0; v < one.vertices(); ++v) {
      out.add(layout.first[at] + v,
              static_cast<Vertex>(layout.first_pendant[at] + v * one.pendant));
    }
  }
  for (const auto [one, first, last] : graph.runs()) join(one, first, last);
}

}  // namespace

Expansion::Expansion(const BlockGraph& graph) : first{0} {
  for (const BlockClass& one : graph.classes()) {
    vertex_count += static_cast<Vertex>(one.vertices());
    first.push_back(vertex_count);
  }
  for (const BlockClass& one : graph.classes()) {
    first_pendant.push_back(vertex_count);
    vertex_count += static_cast<Vertex>(one.vertices() * one.pendant);
  }
}

EdgeStream stream_of(const BlockGraph& graph, std::uint64_t max_edges) {
  const ExactSize size = graph.size();
  require_buildable(size, max_edges, "keep it in block form");
  const Expansion layout(graph);
  return {layout.vertex_count, parse_unsigned(size.edges).value_or(0),
          [&graph, layout](const EdgeSink& sink) {
            EdgeBatcher out(sink);
            send_edges(graph, layout, out);
            out.flush();
          }};
}

Graph expand(const BlockGraph& graph, std::uint64_t max_edges) {
  return collect(stream_of(graph, max_edges));
}

}  // namespace mfasp
