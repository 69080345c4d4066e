// The quotient of a block graph, which is what the algorithms get.
#pragma once

#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

class BlockQuotient {
 public:
  /// With `for_optimum`, nodes that no optimum needs are barred, and joins that only they would use
  /// are left out. Throws InputError past a stated limit.
  BlockQuotient(const BlockGraph& graph, const BlockDecomposition& decomposition,
                bool for_optimum = true);

  [[nodiscard]] Quotient view() const { return {joins_, parts_, nodes_}; }

 private:
  const Decomposition& parts_;
  std::vector<Node> nodes_;
  Graph joins_;
};

}  // namespace mfasp
