// The constructions with which users describe the graphs of their own reductions.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/mfasp.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

TEST(Constructions, OfAUserHaveOneGraphInBothForms) {
  Random random(5);
  int built = 0;
  for (int round = 0; round < 1500 && !HasFailure(); ++round) {
    Construction made;
    std::set<Edge> edges;
    bool repeats = false;
    const auto expect_edge = [&](Count u, Count v) {
      repeats |=
          !edges.insert({static_cast<Vertex>(std::min(u, v)), static_cast<Vertex>(std::max(u, v))})
               .second;
    };
    const auto expect_clique = [&](Count first, Count size) {
      for (Count u = first; u < first + size; ++u) {
        for (Count v = first; v < u; ++v) expect_edge(u, v);
      }
    };
    const Range alone = made.independent(random.between(1, 6));
    const Index size = random.between(1, 5);
    const Range cliques = made.cliques(size, random.between(0, 4));
    for (Count at = 0; at < cliques.size; at += size) expect_clique(cliques.first + at, size);
    const Range cycle = made.cycle(random.between(3, 6));
    for (Count at = 0; at < cycle.size; ++at) {
      expect_edge(cycle[at].first, cycle[(at + 1) % cycle.size].first);
    }
    const Range all{0, alone.size + cliques.size + cycle.size};
    const auto some = [&](const Range& of) {
      const Count from = random.below(of.size);
      return of.part(from, 1 + random.below(of.size - from));
    };
    for (Index joins = random.between(0, 2); joins > 0; --joins) {
      const Count middle = 1 + random.below(all.size - 1);
      const Range left = some(all.part(0, middle));
      const Range right = some(all.part(middle, all.size - middle));
      made.join(left, right);
      for (Count at = 0; at < left.size * right.size; ++at) {
        expect_edge(left.first + at % left.size, right.first + at / left.size);
      }
    }
    const Range hosts = some(all);
    made.tie_cliques(hosts, 3);
    for (Count at = 0; at < hosts.size; ++at) {
      expect_clique(all.size + 3 * at, 3);
      expect_edge(hosts.first + at, all.size + 3 * at);
    }

    if (repeats) {
      EXPECT_TRUE(contains(error_of([&] { (void)made.graph(); }), "the same edge"));
      EXPECT_TRUE(contains(error_of([&] { (void)made.size(); }), "the same edge"));
      continue;
    }
    ++built;
    EXPECT_EQ(made.graph().edges(), std::vector(edges.begin(), edges.end())) << round;
    EXPECT_EQ(expand(made.blocks()), made.graph()) << round;
    EXPECT_EQ(made.size().edges, std::to_string(edges.size()));
    EXPECT_EQ(solve_blocks(made.blocks(1)).cost, solve(made.graph(2)).cost) << round;
  }
  EXPECT_GT(built, 500);
}

TEST(Constructions, NameTheirMisuse) {
  Construction made;
  const Range hubs = made.independent(power_of_ten(12));
  made.join(hubs, made.cliques(3, power_of_ten(13)));
  EXPECT_EQ(made.size().edges, "30000000000030000000000000");
  EXPECT_TRUE(contains(error_of([&] { (void)made.graph(); }), "block form"));
  EXPECT_TRUE(contains(error_of([&] { made.join(hubs, hubs[7]); }), "share vertex 7"));
  EXPECT_TRUE(contains(error_of([&] {
                         made.join(hubs, {power_of_ten(14), 1});
                       }),
                       "no vertices of this"));
  EXPECT_TRUE(contains(error_of([&] { made.cycle(2); }), "from 3"));
  made.tie_cliques(hubs[5], 3);
  EXPECT_TRUE(contains(error_of([&] { made.tie_cliques(hubs[5], 3); }), "at most one"));
  EXPECT_TRUE(contains(error_of([&] { made.independent(1); }), "come after"));
}

}  // namespace
}  // namespace mfasp
