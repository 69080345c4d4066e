// A graph whose edges can be listed without being held in memory.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "mfasp/graph.hpp"

namespace mfasp {

using EdgeSink = std::function<void(std::span<const Edge>)>;

struct EdgeStream {
  Vertex vertex_count = 0;
  std::size_t edge_count = 0;
  /// Hands every edge to the sink once, in batches.
  std::function<void(const EdgeSink&)> send;
};

/// Gathers single edges into batches. Call flush() after the last.
class EdgeBatcher {
 public:
  explicit EdgeBatcher(const EdgeSink& sink) : sink_(sink), batch_(1024) {}
  void add(Vertex u, Vertex v) {
    batch_[size_++] = {u, v};
    if (size_ == batch_.size()) flush();
  }
  void flush() {
    sink_({batch_.data(), size_});
    size_ = 0;
  }

 private:
  const EdgeSink& sink_;
  std::vector<Edge> batch_;
  std::size_t size_ = 0;
};

/// The stream refers to `graph`, which must outlive it.
[[nodiscard]] EdgeStream stream_of(const Graph& graph);
[[nodiscard]] Graph collect(const EdgeStream& stream);

/// Told now and then how many of a stream's edges have been sent.
using EdgeProgress = std::function<void(std::size_t sent, std::size_t total)>;
/// The same stream, but with reports to `progress` if that is set.
[[nodiscard]] EdgeStream with_progress(EdgeStream stream, EdgeProgress progress);

}  // namespace mfasp
