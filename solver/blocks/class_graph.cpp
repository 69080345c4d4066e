#include "solver/blocks/class_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/graph_builder.hpp"
#include "core/index.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_joins = 200'000'000;

}  // namespace

void add_run(GraphBuilder& joins, const BlockJoin& run, const std::vector<Index>& classes) {
  const auto begin = std::ranges::lower_bound(classes, run.first);
  const auto end = std::ranges::upper_bound(classes, run.last);
  if (joins.entries() + static_cast<std::size_t>(end - begin) > most_joins) {
    throw InputError("the runs that matter join more pairs of classes than the limit of 2e8");
  }
  std::for_each(begin, end, [&](Index other) { joins.add(run.one, other); });
}

ClassGraph class_graph(const BlockGraph& graph, std::vector<Amount> vertices) {
  ClassGraph made{{}, std::move(vertices), {}};
  std::vector<Index> present;
  GraphBuilder joins;
  for (Index at = 0; at < made.vertices.size(); ++at) {
    const auto [copies, size, pendant] = graph.classes()[at];
    made.inner.push_back(pendant > 0 ? 0 : static_cast<Amount>(copies * (size / 2)));
    if (made.vertices[at] == 0) continue;
    present.push_back(at);
    for (const Index other : graph.pairs().neighbours(at)) {
      if (other < at && made.vertices[other] > 0) joins.add(other, at);
    }
  }
  for (const BlockJoin& run : graph.runs()) {
    if (made.vertices[run.one] > 0) add_run(joins, run, present);
  }
  made.joins = joins.build(count_of(made.vertices));
  return made;
}

}  // namespace mfasp
