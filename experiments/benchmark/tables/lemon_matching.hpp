// LEMON does not compile as C++20, so this header is plain C++17.
#pragma once

#include <utility>
#include <vector>

namespace mfasp::benchmark {

/// The seconds that the matching and its decomposition take, and the matching number.
std::pair<double, int> lemon_matching(int vertex_count,
                                      const std::vector<std::pair<int, int>>& edges);

}  // namespace mfasp::benchmark
