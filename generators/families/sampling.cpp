#include "generators/families/sampling.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_set>
#include <vector>

#include "core/amount.hpp"
#include "core/random.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "generators/families/interruption.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void require_size(Wide entries) {
  require(entries <= 100'000'000, "this would have " + with_commas(to_string(entries)) +
                                      " entries; the limit is 100 million");
}

bool toss(Random& random, const Fraction& probability) {
  return random.chance(static_cast<std::uint64_t>(probability.numerator()),
                       static_cast<std::uint64_t>(probability.denominator()));
}

std::vector<std::uint64_t> sample(Random& random, std::uint64_t count, std::uint64_t bound) {
  // Floyd's method: one draw a number, however dense the sample.
  std::unordered_set<std::uint64_t> taken;
  for (std::uint64_t top = bound - count; top < bound; ++top) {
    stop_if_interrupted();
    if (!taken.insert(random.below(top + 1)).second) taken.insert(top);
  }
  std::vector<std::uint64_t> sorted(taken.begin(), taken.end());
  std::ranges::sort(sorted);
  return sorted;
}

Graph relabelled(const Graph& graph, const std::vector<Vertex>& number) {
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {number[edge.u], number[edge.v]};
  return {graph.vertex_count(), edges};
}

}  // namespace mfasp
