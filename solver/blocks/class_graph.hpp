// The classes of a block graph with their joins listed one by one, as the matching needs them.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "core/graph_builder.hpp"
#include "core/index.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

struct ClassGraph {
  Graph joins;
  std::vector<Amount> vertices;
  /// The most disjoint edges within each class.
  std::vector<Amount> inner;
};

/// The block graph without pendants, with only so many vertices in each class. A class with
/// pendants gets no inner edges.
[[nodiscard]] ClassGraph class_graph(const BlockGraph& graph, std::vector<Amount> vertices);

/// Adds the joins of a run to those of the `classes`, which ascend, that it holds. Throws
/// InputError once the runs stand for too many.
void add_run(GraphBuilder& joins, const BlockJoin& run, const std::vector<Index>& classes);

}  // namespace mfasp
