// The integers in which weights and costs are counted.
#pragma once

#include <cstdint>

namespace mfasp {

/// A weight, a capacity, or a cost counted in halves.
using Amount = std::int64_t;
/// Above every real amount, and small enough that a few of them can be added.
inline constexpr Amount unreachable = Amount{1} << 60;

__extension__ using Wide = __int128;

}  // namespace mfasp
