// The local search for counting problems.
#pragma once

#include <cstdint>

#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/local_search.hpp"

namespace mfasp {

/// It refers to `counting`.
[[nodiscard]] LocalSearch tabu_search(const Counting& counting, std::uint64_t seed);

}  // namespace mfasp
