// What a solution does to each vertex of a construction, once it is normalized.
#pragma once

#include <string>
#include <vector>

#include "core/solution.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

struct Marks {
  /// The graph must be listed. The solution must be feasible and have its witness.
  Marks(const ReducedGraph& reduced, const Solution& solution);

  std::vector<char> exposed;
  std::vector<char> one;
  /// The cover that it maps back to.
  Members cover;
  /// How its cost adds up, in words.
  std::string account;
};

}  // namespace mfasp
