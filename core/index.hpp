// Positions in arrays. They have 32 bits, which halves the memory that a graph takes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace mfasp {

using Index = std::uint32_t;
inline constexpr Index no_index = 0xFFFFFFFFU;

/// The size of a container whose positions are Index values.
template <typename Container>
[[nodiscard]] Index count_of(const Container& container) {
  return static_cast<Index>(container.size());
}

/// 0, 1, ..., count - 1.
[[nodiscard]] inline std::vector<Index> indices(std::size_t count) {
  std::vector<Index> all(count);
  std::iota(all.begin(), all.end(), Index{0});
  return all;
}

}  // namespace mfasp
