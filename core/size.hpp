// Sizes of graphs that may be far too large to build.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// For `max_edges`, where only the memory is to set a limit.
inline constexpr std::uint64_t any_number_of_edges = ~std::uint64_t{0};

/// An exact sum of products of non-negative numbers.
class Tally {
 public:
  void add(Wide a, Wide b = 1, Wide c = 1);
  [[nodiscard]] std::string digits() const;

 private:
  Wide small_ = 0;
  /// The products that did not fit.
  std::vector<std::array<Wide, 3>> large_;
};

[[nodiscard]] ExactSize size_of(const Graph& graph);

/// "894,060", or "6.3e17" once the digits stop being readable.
[[nodiscard]] std::string readable(const std::string& digits);

[[nodiscard]] bool buildable(const ExactSize& size, std::uint64_t max_edges);
/// Throws an InputError with this advice if the graph is too large to build.
void require_buildable(const ExactSize& size, std::uint64_t max_edges, const std::string& advice);

}  // namespace mfasp
