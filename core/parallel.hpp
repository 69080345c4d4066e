// Running independent tasks on several threads.
#pragma once

#include <cstddef>
#include <functional>

namespace mfasp {

/// `requested`, or for 0 the number of cores that this process may use.
[[nodiscard]] unsigned thread_count(unsigned requested);

/// Calls task(0), ..., task(count - 1). The first exception ends the work and is rethrown.
void parallel_for(std::size_t count, unsigned threads,
                  const std::function<void(std::size_t)>& task);

}  // namespace mfasp
