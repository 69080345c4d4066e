#include "experiments/claims/checks/attaining.hpp"

#include <vector>

#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/samples.hpp"
#include "mfasp/families.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {
namespace {

constexpr Index least_size = 3;
constexpr Index most_size = 10;

/// Two sets of half the elements each would do. The poor cover takes all the other sets.
AttainingInstance greedy_trap(Index depth) {
  const auto system = std::get<SetSystem>(generate("greedy-trap", {{"d", concat(depth)}}).instance);
  Members cover = indices(system.sets.size());
  std::erase_if(cover,
                [&](Index set) { return 2 * system.sets[set].size() == system.element_count; });
  return {{SetCover{system}}, cover, 2};
}

/// A clique has k edges. The poor cover takes k disjoint edges beside it.
AttainingInstance edges_beside_a_clique(Index clique) {
  const Index k = clique * (clique - 1) / 2;
  std::vector<Edge> edges;
  for (const auto [u, v] : samples::complete_graph(clique).edges()) {
    edges.push_back({2 * k + u, 2 * k + v});
  }
  for (Vertex v = 0; v < 2 * k; v += 2) edges.push_back({v, v + 1});
  return {{Mkec{{Graph(2 * k + clique, edges)}, k}}, indices(2 * k), clique};
}

}  // namespace

std::vector<AttainingInstance> attaining_instances(AnyVariant variant) {
  std::vector<AttainingInstance> all;
  for (Index size = least_size; size <= most_size; ++size) {
    all.push_back(is_mkec(variant) ? edges_beside_a_clique(size) : greedy_trap(size));
  }
  return all;
}

BothRatios attained_ratios(const AttainingInstance& attaining, const Maps& maps) {
  const ReducedGraph reduced(maps, {.shuffle = 1, .form = Form::blocks});
  const auto stabilizer = std::get<BlockStabilizer>(reduced.map_forward(attaining.cover));
  return {Fraction(stabilizer.cost()) / maps.cost_of(attaining.optimum),
          Fraction(reduced.map_back(stabilizer).members.size(), attaining.optimum)};
}

}  // namespace mfasp
