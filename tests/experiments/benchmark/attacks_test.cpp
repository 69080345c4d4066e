// The hidden families, and each attack where it must succeed and where it must not.
#include <gtest/gtest.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/attacks/exact_cover.hpp"
#include "experiments/benchmark/attacks/greedy.hpp"
#include "experiments/benchmark/attacks/guessing.hpp"
#include "experiments/benchmark/attacks/on_graphs.hpp"
#include "experiments/benchmark/attacks/own_searches.hpp"
#include "experiments/tables/untyped.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/families.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"
#include "reductions/source_search.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

FamilyMember cover(int s, int d, int frequency, std::uint64_t seed = 1) {
  return generate("hidden-cover",
                  {{"s", concat(s)}, {"d", concat(d)}, {"frequency", concat(frequency)}}, seed);
}

FamilyMember dense(int n, int d, int s, int inner) {
  return generate("hidden-dense",
                  {{"n", concat(n)}, {"d", concat(d)}, {"s", concat(s)}, {"inner", concat(inner)}});
}

TEST(Hidden, NoDegreeSizeOrPlaceGivesThePlantedSolutionAway) {
  const FamilyMember sets = cover(60, 8, 25);
  const auto& system = std::get<SetSystem>(sets.instance);
  for (const std::vector<Element>& set : system.sets) {
    EXPECT_EQ(std::set(set.begin(), set.end()).size(), 8U);
  }
  const Lists sets_with = sets_of_elements(system);
  for (Element element = 0; element < 480; ++element) EXPECT_EQ(sets_with[element].size(), 25U);
  EXPECT_EQ(maps_of(SetCover{system}).fault(sets.planted), std::nullopt);
  EXPECT_EQ(sets.optimum, "60");
  EXPECT_NEAR(sets.planted[30], 750, 300);

  const FamilyMember made = dense(1000, 9, 60, 4);
  const auto& graph = std::get<Graph>(made.instance);
  for (Vertex v = 0; v < 1000; ++v) EXPECT_EQ(graph.degree(v), 9U);
  EXPECT_EQ(made.k, 120U);
  EXPECT_EQ(maps_of(Mkec{{graph}, 120}).fault(made.planted), std::nullopt);
  EXPECT_EQ(made.optimum, std::nullopt);
  EXPECT_NEAR(made.planted[30], 500, 200);
}

// The limits only keep a broken attack from running for ever.

TEST(Attacks, EachFindsAnEasyPlantedCover) {
  const auto expect_found = [](const auto& attack, const FamilyMember& made) {
    const auto& system = std::get<SetSystem>(made.instance);
    EXPECT_GT(attack(system, count_of(made.planted), Stop(0)).size(), made.planted.size());
    EXPECT_EQ(attack(system, count_of(made.planted), Stop(200)), made.planted);
  };
  expect_found(attacks::greedy, cover(12, 10, 9));
  expect_found(attacks::exact_cover, cover(40, 8, 12));
  const auto guessing = [](attacks::Finish finish) {
    return std::bind_front(attacks::guessing, finish);
  };
  expect_found(guessing(attacks::Finish::elimination), cover(100, 20, 17));
  expect_found(guessing(attacks::Finish::elimination), cover(40, 20, 27));
  // Here the basis is kept from one guess to the next.
  expect_found(guessing(attacks::Finish::elimination), cover(30, 14, 40));
  for (const attacks::Finish finish : {attacks::Finish::exact_lp, attacks::Finish::beliefs}) {
    expect_found(guessing(finish), cover(30, 10, 14));
    expect_found(guessing(finish), cover(20, 10, 26));
  }
}

TEST(Attacks, TheEstimatedEffortCountsTheGuessesThatTheAttackNeeds) {
  const auto effort = [](const FamilyMember& made) {
    return attacks::effort_of(attacks::Finish::elimination, std::get<SetSystem>(made.instance),
                              made.planted, Stop(200));
  };
  // A guess leaves about 0.6 of the sets, and elimination needs fewer sets than elements.
  EXPECT_EQ(effort(cover(40, 20, 70)).guesses, 3U);
  const attacks::Effort one = effort(cover(40, 20, 27));
  EXPECT_TRUE(one.found);
  EXPECT_EQ(one.guesses, 1U);
  EXPECT_EQ(one.sequences, 27);
}

/// All pairs of n elements, whose partitions are the perfect matchings of a clique.
SetSystem all_pairs(Element n) {
  SetSystem system;
  system.element_count = n;
  for (Element a = 0; a < n; ++a) {
    for (Element b = 0; b < a; ++b) system.sets.push_back({b, a});
  }
  return system;
}

TEST(Attacks, ExactCoverEndsWithACoverWhereThereIsNoPartition) {
  const SetSystem system = all_pairs(9);
  const Members found = attacks::exact_cover(system, 4, Stop());
  EXPECT_EQ(maps_of(SetCover{system}).fault(found), std::nullopt);
  EXPECT_EQ(found.size(), 5U);
}

TEST(Attacks, TheEstimatedTreeOfExactCoverHasALeafForEachPerfectMatching) {
  const attacks::Effort effort = attacks::effort_of_exact_cover(all_pairs(10), 5, Stop());
  EXPECT_EQ(effort.sequences, 9 * 7 * 5 * 3);
  EXPECT_EQ(effort.guesses, 5U);
}

TEST(Attacks, EachFindsAnEasyDenseSubgraph) {
  const auto expect_found = [](const auto& attack, const FamilyMember& made) {
    EXPECT_EQ(
        attack(std::get<Graph>(made.instance), made.k.value(), count_of(made.planted), Stop(200)),
        made.planted);
  };
  expect_found(attacks::peeling, dense(200, 10, 20, 9));
  expect_found(attacks::common_neighbours, dense(3000, 16, 40, 7));
  expect_found(attacks::spectral, dense(3000, 16, 200, 9));
}

TEST(Attacks, OurLocalSearchFindsEasyPlantedSolutions) {
  const FamilyMember sets = cover(20, 10, 7);
  const FamilyMember graph = dense(1000, 12, 30, 6);
  for (const auto& [maps, planted] :
       {std::pair(maps_of(SetCover{std::get<SetSystem>(sets.instance)}), sets.planted),
        std::pair(maps_of(Mkec{{std::get<Graph>(graph.instance)}, 90}), graph.planted)}) {
    EXPECT_EQ(attacks::local_search(maps, count_of(planted), Stop(200)), planted);
  }
}

using Gap = Scratch;

TEST_F(Gap, BlockInstancesGoThroughACorpusARunAndAReport) {
  write("gap.spec",
        "hidden-cover s=4,12 d=8 frequency=25 variant=paper form=blocks\nhidden-cover s=40 d=20 "
        "frequency=61 variant=paper form=blocks\n"
        "hidden-dense n=40,80 d=4 s=8 inner=3 form=blocks prove=0\n");
  ok("mfasp corpus build gap.spec -o corpus; mfasp corpus check corpus");
  const std::vector<Row> manifest = table("corpus/manifest.csv");
  for (const Row& row : manifest) {
    EXPECT_TRUE(row["file"].ends_with(".blocks"));
    EXPECT_EQ(json(concat("verify corpus/", row["file"], " corpus/", row["solution"]))["cost"],
              row["upper_bound"]);
    EXPECT_LE(
        json(concat("map-back corpus/", row["record"], " corpus/", row["solution"])).number("size"),
        Fraction(40));
  }
  // n (1 + s/2) with n = s d, on more edges than a Fraction may be read with.
  EXPECT_EQ(manifest[2]["optimum"], "16800");
  EXPECT_GT(manifest[2]["edges"].size(), 30U);
  EXPECT_EQ(manifest[4]["known_by"], "bounds only");

  ok("mfasp run corpus --algorithm tutte-ones --solver 'liar=echo {} > {solution}' -o results; "
     "mfasp report results");
  for (const Row& row : table("results/results.csv")) {
    EXPECT_EQ(row["status"], row["solver"] == "liar" ? "invalid" : "feasible") << row["detail"];
    EXPECT_EQ(row["cover_size"].empty(), row["solver"] == "liar");
  }
  EXPECT_EQ(
      read_table(path("results/plots/ratio-by-size-hidden-dense.csv"), {"series", "x", "y"}).size(),
      2U);

  ok(concat("cp corpus/", manifest[0]["record"], " corpus/", manifest[1]["record"]));
  EXPECT_TRUE(contains(shell("mfasp corpus check corpus 2>&1").out, "describes another graph"));
  EXPECT_EQ(json("generate hidden-dense -o d.col")["upper_bound"], "4");
}

}  // namespace
}  // namespace mfasp
