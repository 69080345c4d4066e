// Weighted matchings by LEMON. It does not compile as C++20, so this header is plain C++17.
#pragma once

#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"

namespace mfasp {

struct WeightedEdge {
  Index u;
  Index v;
  Wide weight;
};

struct WeightedOptima {
  /// A matching of greatest weight.
  std::vector<std::pair<Index, Index>> matching;
  Wide matching_weight = 0;
  /// Four times a least fractional vertex cover.
  std::vector<Wide> quadruple_cover;
};

[[nodiscard]] WeightedOptima weighted_optima(Index vertex_count,
                                             const std::vector<WeightedEdge>& edges);

}  // namespace mfasp
