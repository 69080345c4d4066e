// What the families share: random draws, and the limit on their size.
#pragma once

#include <cstdint>
#include <vector>

#include "core/amount.hpp"
#include "core/random.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Throws InputError if generating would hold more entries than is sensible.
void require_size(Wide entries);
[[nodiscard]] bool toss(Random& random, const Fraction& probability);
/// `count` distinct numbers below `bound`, in ascending order.
[[nodiscard]] std::vector<std::uint64_t> sample(Random& random, std::uint64_t count,
                                                std::uint64_t bound);
/// The same graph with vertex v renamed to number[v].
[[nodiscard]] Graph relabelled(const Graph& graph, const std::vector<Vertex>& number);

}  // namespace mfasp
