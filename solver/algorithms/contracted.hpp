// The bipartite graph between the Tutte set and the components of G[X], each shrunk to a point.
#pragma once

#include "solver/assignment.hpp"
#include "solver/matching.hpp"

namespace mfasp {

class Contracted {
 public:
  Contracted(const Graph& graph, const Decomposition& decomposition);

  /// The components left exposed by a matching of greatest weight that covers the Tutte set.
  [[nodiscard]] std::vector<Index> exposed_by_heaviest(const std::vector<Amount>& weight);

 private:
  Assignment flow_;
};

}  // namespace mfasp
