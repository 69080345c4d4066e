// Collects edges of unknown number and turns them into a Graph, in 16 bytes an edge at peak.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "mfasp/graph.hpp"

namespace mfasp {

class GraphBuilder {
 public:
  void add(Vertex u, Vertex v) {
    if (u == v) {
      ++loops_;
      return;
    }
    if (last_.size() == chunk_size) {
      full_.push_back(std::move(last_));
      last_ = {};
      last_.reserve(chunk_size);
    }
    last_.push_back({u, v});
  }

  [[nodiscard]] std::size_t loops() const { return loops_; }
  /// How often add was called, loops and repeats included.
  [[nodiscard]] std::size_t entries() const {
    return loops_ + full_.size() * chunk_size + last_.size();
  }
  /// Every end must be below `vertex_count`.
  [[nodiscard]] Graph build(Vertex vertex_count) const;

 private:
  // Chunks, because a single growing vector would briefly hold three times its contents.
  static constexpr std::size_t chunk_size = std::size_t{1} << 18;
  std::vector<std::vector<Edge>> full_;
  std::vector<Edge> last_;
  std::size_t loops_ = 0;
};

}  // namespace mfasp
