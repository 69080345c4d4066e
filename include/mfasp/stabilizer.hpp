// Half-integral stabilizers with their witnesses. Theorem 5 shows that one of them is optimal.
#pragma once

#include <compare>  // IWYU pragma: keep
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "mfasp/graph.hpp"

namespace mfasp {

/// An exact multiple of 1/2: Half{3} is 1.5.
struct Half {
  std::int64_t halves = 0;
  friend auto operator<=>(const Half&, const Half&) = default;
  friend Half operator+(Half a, Half b) { return {a.halves + b.halves}; }
  friend Half operator-(Half a, Half b) { return {a.halves - b.halves}; }
};

/// As in "48" and "52.5".
[[nodiscard]] std::string to_string(Half value);

struct Subsidy {
  Edge edge;
  Half amount;
};

/// The triple (M, y, c) of the paper's Section 2.
struct Stabilizer {
  std::vector<Edge> matching;
  std::vector<Half> y;
  /// The edges with a positive subsidy.
  std::vector<Subsidy> c;

  [[nodiscard]] Half cost() const;
};

/// The first condition that `stabilizer` breaks, or nothing if it is feasible.
[[nodiscard]] std::optional<std::string> first_violation(const Graph& graph,
                                                         const Stabilizer& stabilizer,
                                                         const Names& names = Names(0));

}  // namespace mfasp
