// The check of stabilizers in block form, on damaged answers of the solver.
#include <gtest/gtest.h>

#include <functional>

#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/solve.hpp"
#include "tests/basics.hpp"
#include "tests/solver/blocks/random_blocks.hpp"

namespace mfasp {
namespace {

TEST(BlockChecker, NamesEachKindOfDamage) {
  // Two hubs with pendant triangles, joined to one triangle; and two triangles apart.
  const BlockGraph graph({{2, 1, 3}, {1, 3}, {2, 3}}, {{0, 1}});
  const BlockStabilizer good{{{0, 2, 1, {2}},
                              {0, 2, 1, {1}, 0},
                              {0, 2, 2, {1}, 0},
                              {1, 1, 1, {0}},
                              {1, 1, 2, {2}},
                              {2, 2, 1, {0}},
                              {2, 2, 2, {2}}},
                             {{0, 1, 2, {1}}, {2, 2, 2, {0}}, {4, 4, 1, {2}}, {6, 6, 2, {2}}}};
  expect_feasible(graph, expand(graph), good);
  const auto expect = [&](const std::string& cause,
                          const std::function<void(BlockStabilizer&)>& damage) {
    BlockStabilizer damaged = good;
    damage(damaged);
    EXPECT_TRUE(contains(first_block_violation(graph, damaged).value_or("feasible"), cause));
  };
  expect("class that the graph does not have", [](auto& s) { s.parts[3].of_class = 3; });
  expect("class without pendants", [](auto& s) { s.parts[3].host = 0; });
  expect("hangs from no part", [](auto& s) { s.parts[1].host = 3; });
  expect("cannot have 0 cliques", [](auto& s) { s.parts[5].cliques = 0; });
  expect("cannot have 4 vertices", [](auto& s) { s.parts[4].size = 4; });
  expect("cannot have y = -0.5", [](auto& s) { s.parts[3].y = {-1}; });
  expect("does not fit its cliques", [](auto& s) { s.parts[4].size = 1; });
  expect("but its parts have 1", [](auto& s) { s.parts[5].cliques = s.parts[6].cliques = 1; });
  expect("1 pendants hang", [](auto& s) { s.parts[1].cliques = s.parts[2].cliques = 1; });
  expect("part 3 and part 4 are not covered", [](auto& s) { s.parts[4].y = {1}; });
  expect("part 3 and part 0 are not covered", [](auto& s) { s.parts[0].y = {1}; });
  expect("part 0 and part 1 are not covered", [](auto& s) { s.parts[0].y = {0}; });
  expect("names no part", [](auto& s) { s.links[0].b = 7; });
  expect("has no edge", [](auto& s) { s.links[0].edges = -1; });
  expect("twice", [](auto& s) { s.links[2].edges = 2; });
  expect("the same number of edges", [](auto& s) { s.links[3].edges = 1; });
  expect("not its tie", [](auto& s) { s.links[0].b = 2; });
  expect("no edge between them", [](auto& s) { s.links[0].b = 6; });
  expect("not tight", [](auto& s) { s.links[2].c = {1}; });
  expect("exposed vertex", [](auto& s) { s.links.pop_back(); });
}

TEST(BlockChecker, AcceptsOnlyWhatExpandsToAStabilizer) {
  Random random(8);
  int rejected = 0;
  for (int round = 0; round < 3000 && !HasFailure(); ++round) {
    const BlockGraph blocks = random_blocks(random);
    BlockStabilizer found =
        solve_blocks(blocks, {.algorithm = Algorithm::random, .seed = random.next()}).stabilizer;
    BlockPart& part = found.parts[random.below(found.parts.size())];
    if (found.links.empty() || random.chance(1, 2)) {
      part.y = {random.below(3)};
    } else {
      found.links[random.below(found.links.size())].a = random.below(count_of(found.parts));
    }
    for (BlockLink& link : found.links) {
      link.c = found.parts[link.a].y + found.parts[link.b].y - Half{2};
    }
    if (first_block_violation(blocks, found)) {
      ++rejected;
    } else {
      expect_feasible(blocks, expand(blocks), found);
    }
  }
  EXPECT_GT(rejected, 500);
  EXPECT_LT(rejected, 2500);
}

}  // namespace

}  // namespace mfasp
