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

/// One object serves all rounds, so that each starts from the placement of the one before.
TEST(Assignment, HeldPlacesAndAnySuggestionsGiveWhatAnEmptyStartGives) {
  Random random(22);
  for (int round = 0; round < 150; ++round) {
    const Index sources = round < 3 ? 5000 : random.between(30, 80);
    const Index sinks = random.between(sources / 2, sources);
    const Index most = round % 2 == 0 ? 1 : 5;
    std::vector<Amount> supply;
    std::vector<Amount> capacity;
    std::vector<Index> suggested;
    Lists links;
    while (capacity.size() < sinks) capacity.push_back(random.between(1, most));
    while (supply.size() < sources) {
      supply.push_back(random.between(1, most));
      std::vector<Index> own(random.between(1, 4));
      for (Index& sink : own) sink = random.below(sinks);
      suggested.push_back(random.chance(2, 3) ? own[0] : random.below(2 * sinks));
      sort_unique(own);
      links.add_list(own);
    }

    Assignment held(supply, capacity, links);
    held.suggest(suggested);
    for (int again = 0; again < 3; ++again) {
      constexpr Index levels = 60;
      std::vector<Index> priority(sources);
      for (Index& level : priority) level = random.below(levels);
      std::vector<Amount> crowded_at;
      held.offer_by_priority({priority.begin(), priority.end()},
                             again == 1 ? nullptr : &crowded_at);

      Assignment plain(supply, capacity, links);
      const Lists by_level = Lists::by_label(priority, levels);
      std::vector<Amount> expected(sources, -1);
      for (Index level = levels; level-- > 0;) {
        plain.offer(by_level[level]);
        Amount difference = 0;
        for (const Index at : by_level[level]) difference += held.unplaced(at) - plain.unplaced(at);
        ASSERT_EQ(difference, 0) << round;
        for (Index at = 0; at < sources; ++at) {
          if (expected[at] < 0 && plain.crowded(at)) expected[at] = level;
        }
      }
      ASSERT_TRUE(again == 1 || crowded_at == expected) << round;
    }
  }
}

}  // namespace
}  // namespace mfasp
