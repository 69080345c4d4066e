#include "experiments/benchmark/attacks/on_graphs.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/graph.hpp"
#include "reductions/mkec/mkec_source.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {
namespace {

constexpr int refinements = 8;
constexpr int iterations_per_look = 25;
constexpr int looks_per_start = 8;

using Scores = std::vector<double>;

/// The best cover so far.
struct Attempts {
  const Graph& graph;
  Index k;
  Index planted;
  Stop stop;
  Members best = peel(graph, indices(graph.vertex_count()), k);

  [[nodiscard]] bool over() const { return best.size() <= planted || stop.requested(); }

  /// For several sizes: takes the highest vertices, replaces them a few times by those with the
  /// most neighbours among them, and peels whatever spans enough edges.
  void offer(const Scores& first) {
    for (std::size_t size = planted; size <= std::min<std::size_t>(first.size(), 32 * planted);
         size += size / 2) {
      Scores score = first;
      for (int round = 0; round < refinements && !over(); ++round) {
        Members top = indices(score.size());
        std::ranges::nth_element(top, top.begin() + static_cast<std::ptrdiff_t>(size - 1),
                                 std::greater<>(), [&](Vertex v) { return score[v]; });
        top.resize(size);
        std::ranges::fill(score, 0);
        for (const Vertex v : top) {
          for (const Vertex w : graph.neighbours(v)) ++score[w];
        }
        double ends = 0;
        for (const Vertex v : top) ends += std::exchange(score[v], score[v] + 0.5);
        if (ends < 2.0 * k) continue;
        if (Members cover = peel(graph, top, k); cover.size() < best.size()) {
          best = std::move(cover);
        }
      }
    }
  }
};

/// Each score becomes the sum of its neighbours', plus its own times `stay`.
Scores spread(const Graph& graph, const Scores& score, double stay) {
  Scores next(score.size());
  for (Vertex v = 0; v < next.size(); ++v) {
    next[v] = stay * score[v];
    for (const Vertex w : graph.neighbours(v)) next[v] += score[w];
  }
  return next;
}

}  // namespace

Members peeling(const Graph& graph, Index k, Index planted, const Stop& stop) {
  Attempts attempts{graph, k, planted, stop};
  for (Random random(1); !attempts.over();) {
    const std::vector<Vertex> number = random.permutation(graph.vertex_count());
    const Choice in =
        marks_of(peel(relabelled(graph, number), indices(number.size()), k), number.size());
    Members cover = indices(number.size());
    std::erase_if(cover, [&](Vertex v) { return in[number[v]] == 0; });
    if (cover.size() < attempts.best.size()) attempts.best = cover;
  }
  return attempts.best;
}

Members common_neighbours(const Graph& graph, Index k, Index planted, const Stop& stop) {
  Attempts attempts{graph, k, planted, stop};
  Scores cycles(graph.vertex_count(), 0);
  std::vector<Index> shared(cycles.size(), 0);
  for (Vertex v = 0; v < cycles.size(); ++v) {
    for (const Vertex u : graph.neighbours(v)) {
      for (const Vertex w : graph.neighbours(u)) cycles[v] += w != v ? shared[w]++ : 0;
    }
    // A triangle is rarer by chance than a four-cycle, and so says more.
    for (const Vertex u : graph.neighbours(v)) cycles[v] += shared[u];
    for (const Vertex u : graph.neighbours(v)) {
      for (const Vertex w : graph.neighbours(u)) shared[w] = 0;
    }
  }
  // The planted vertices are neighbours of each other, so their excess adds up over a few steps.
  const double mean =
      std::accumulate(cycles.begin(), cycles.end(), 0.0) / static_cast<double>(cycles.size());
  for (double& score : cycles) score -= mean;
  for (int round = 0; round < refinements; ++round) {
    attempts.offer(cycles);
    cycles = spread(graph, cycles, 2);
    for (double& score : cycles) score = std::max(score, 0.0);
  }
  return attempts.best;
}

/// The graph is regular, so its first eigenvector is constant, and goes with the mean.
Members spectral(const Graph& graph, Index k, Index planted, const Stop& stop) {
  Attempts attempts{graph, k, planted, stop};
  Random random(1);
  Scores vector(graph.vertex_count());
  // Shifted by this, no negative eigenvalue of a random regular graph is the largest.
  const double shift = std::sqrt(graph.degree(0));
  for (int look = 0; !attempts.over(); ++look) {
    if (look % looks_per_start == 0) {
      for (double& value : vector) value = random.below(1000);
    }
    for (int iteration = 0; iteration < iterations_per_look; ++iteration) {
      const double mean =
          std::accumulate(vector.begin(), vector.end(), 0.0) / static_cast<double>(vector.size());
      const double scale = std::ranges::max(vector) - std::ranges::min(vector) + 1e-300;
      for (double& value : vector) value = (value - mean) / scale;
      vector = spread(graph, vector, shift);
    }
    for (int sign = 0; sign < 2; ++sign) {
      attempts.offer(vector);
      for (double& value : vector) value = -value;
    }
  }
  return attempts.best;
}

}  // namespace mfasp::attacks
