#include "solver/quotient.hpp"

#include <span>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {

Amount Quotient::surplus(Vertex v, Tutte tutte) const {
  Amount total = 0;
  for (const Vertex w : forced_by(v)) {
    if (tutte == Tutte::paid || decomposition.part[w] == Part::x) total += vertices(w);
  }
  if (clique(v) > 1) return total + clique(v) - 2;
  return total - vertices(v) / copies_of(decomposition.component_of[v]);
}

Counts counts_of(const Decomposition& decomposition, std::span<const Node> nodes) {
  const auto node = [&](Vertex v) { return nodes.empty() ? Node() : nodes[v]; };
  Counts counts;
  for (const Vertex v : decomposition.tutte_set) {
    counts.tutte_set += node(v).copies * node(v).clique;
  }
  for (Index at = 0; at < decomposition.components.size(); ++at) {
    const auto members = decomposition.components[at];
    const Amount copies = members.size() > 1 ? 1 : node(members[0]).copies;
    counts.components += copies;
    if (members.size() > 1 || node(members[0]).clique > 1) counts.nontrivial += copies;
  }
  return counts;
}

}  // namespace mfasp
