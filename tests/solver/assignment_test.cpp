#include "solver/assignment.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/weighted_matching.hpp"

namespace mfasp {
namespace {

TEST(Assignment, ALargeOneIsAsHeavyAsLemonsMatching) {
  Random random(21);
  for (int round = 0; round < 12; ++round) {
    // A shuffled band with gaps, and enough links for the careful start.
    constexpr Index sources = 900;
    constexpr Index width = 24;
    const std::vector<Index> place = random.permutation(sources);
    Lists links;
    std::vector<Amount> priority;
    std::vector<WeightedEdge> edges;
    for (Index source = 0; source < sources; ++source) {
      priority.push_back(random.between(1, round % 2 == 0 ? 3 : 40));
      for (Index sink = place[source] - std::min(width, place[source]);
           sink <= place[source] && sink < sources - width; ++sink) {
        if (round % 3 == 0 && random.chance(1, 3)) continue;
        links.add(sink);
        edges.push_back({source, sources + sink, priority.back()});
      }
      links.close();
    }
    Assignment flow(std::vector<Amount>(sources, 1), std::vector<Amount>(sources - width, 1),
                    links);
    flow.offer_by_priority(priority);
    Amount placed = 0;
    for (const Assignment::Link& link : flow.links()) placed += link.flow * priority[link.source];
    EXPECT_TRUE(placed == weighted_optima(2 * sources, edges).matching_weight) << round;
  }
}

}  // namespace
}  // namespace mfasp
