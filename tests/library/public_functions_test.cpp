// Functions of the public headers that no command calls.
#include <gtest/gtest.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "mfasp/mfasp.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using PublicFunctions = Scratch;

/// A triangle with a path of two edges at one corner.
const Graph kite(5, {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}});
/// One hub, joined to two triangles. Exposing a triangle costs 1, and y = 1 at the hub 1/2.
const BlockGraph hub({{1, 1}, {2, 3}}, {{0, 1}});

TEST_F(PublicFunctions, ARoundTripComparesBothSides) {
  const Recipe recipe{Mkec{{kite}, 3}, 1};
  const RoundTrip trip = roundtrip(recipe);
  EXPECT_EQ(trip.cover.members, (std::vector<std::uint32_t>{0, 1, 2}));
  EXPECT_EQ(trip.source_optimum, 3U);
  EXPECT_EQ(trip.cost, reduced_cost(recipe, 3));
  EXPECT_EQ(trip.f, "1");
  EXPECT_TRUE(trip.contradictions.empty());
  EXPECT_TRUE(trip.warnings.empty());
}

TEST_F(PublicFunctions, TooFewCopiesGetAWarning) {
  const Recipe recipe{Mkec{.source = {kite}, .k = 3, .copies = 1}};
  EXPECT_TRUE(contains(formula_warning(recipe).value_or(""), "fewer than 3 copies"));
  EXPECT_EQ(roundtrip(recipe).warnings.at(0), formula_warning(recipe));
  EXPECT_EQ(formula_warning({Mkec{{kite}, 3}}), std::nullopt);
}

TEST_F(PublicFunctions, TheDensestThreeVerticesAreTheTriangle) {
  const DensestSubgraph found = densest_subgraph({{kite}, 3});
  EXPECT_EQ(found.members, (std::vector<Vertex>{0, 1, 2}));
  EXPECT_EQ(found.spanned, 3U);
  EXPECT_EQ(found.source_optimum, 3U);
  EXPECT_NE(found.proof, Proof::none);
}

TEST_F(PublicFunctions, ABlockGraphIsReadBackWholeOrExpanded) {
  write_block_graph(path("hub.blocks"), hub);
  EXPECT_EQ(read_block_graph(path("hub.blocks")), hub);
  EXPECT_EQ(read_graph(path("hub.blocks")).graph.edge_count(), 12U);

  write_block_graph(path("huge.blocks"), BlockGraph({{1, 1'000'001}}, {}));
  EXPECT_TRUE(contains(error_of([&] { (void)read_graph(path("huge.blocks")); }),
                       "huge.blocks: this graph would have"));
}

TEST_F(PublicFunctions, WritingSetsSaysWhatTheFormatCannotHold) {
  std::vector<std::string> notices;
  write_set_system(path("s.csv"), {1, {{0}, {}}}, {.notices = &notices});
  EXPECT_TRUE(contains(notices.at(0), "cannot hold empty sets"));
  EXPECT_TRUE(contains(error_of([&] {
                         write_set_system(path("s.hgr"), {2, {{0}}});
                       }),
                       "an element that is in no set"));
  EXPECT_TRUE(contains(error_of([&] {
                         write_set_system(path("s"), {1, {{0}}}, {.format = "rail"});
                       }),
                       "not 'rail'"));
}

TEST_F(PublicFunctions, AModelOfABlockGraphOrOfARecipeTakesAnAnswer) {
  SKIP_WITHOUT("cbc");
  const auto answer_to = [&](const SolverModel& model) {
    EXPECT_EQ(model.warning(), std::nullopt);
    model.write(path("m.lp"));
    ok("cbc m.lp solve solution m.sol");
    return std::get<BlockStabilizer>(model.read_answer(path("m.sol")));
  };
  EXPECT_EQ(to_string(answer_to(SolverModel(hub)).cost()), "1.5");
  const Recipe recipe{Mkec{{kite}, 3}, 1};
  EXPECT_EQ(BlockReduction(recipe).map_back(answer_to(SolverModel(recipe, true))).members.size(),
            3U);
}

TEST_F(PublicFunctions, ValuesThatAreNoPointOfAModelAreRefused) {
  const SolverModel model(kite, "structural");
  const auto refusal = [&](const std::vector<double>& values) {
    return error_of([&] { (void)model.stabilizer(values); });
  };
  const std::size_t columns = model.arrays().names.size();
  EXPECT_TRUE(contains(refusal(std::vector<double>(columns + 1)), "the model has "));
  EXPECT_TRUE(
      contains(refusal(std::vector<double>(columns, 1e300)), "no number within its bounds"));
  EXPECT_TRUE(
      contains(refusal(std::vector<double>(columns, 1)), "; they may answer another model"));
}

TEST_F(PublicFunctions, ABlockGraphIsDrawnWithItsLabels) {
  SKIP_WITHOUT("dot");
  const BlockStabilizer best = solve_blocks(hub).stabilizer;
  EXPECT_TRUE(contains(draw_blocks(hub, best, {"<hub>", "triangles"}), "&lt;hub&gt;"));
  EXPECT_TRUE(contains(draw_blocks(hub, best), "1 exposed"));
  EXPECT_TRUE(
      contains(error_of([&] { (void)draw_blocks(hub, best, {"one"}); }), "one label a class"));
  EXPECT_TRUE(contains(error_of([&] { (void)draw_blocks(hub, {}); }), "no stabilizer"));

  Construction made;
  const Range hubs = made.independent(2, "hubs");
  made.join(hubs, made.cliques(3, 4, "triangles"));
  EXPECT_TRUE(contains(made.svg(), ">hubs<"));
}

TEST_F(PublicFunctions, EachFamilyWorksWithItsStatedDefaults) {
  const auto defaults = family_defaults();
  EXPECT_EQ(defaults.at("gnp").at("p"), "0.2");
  for (const auto& [family, parameters] : defaults) {
    EXPECT_EQ(generate(family, parameters).optimum, generate(family).optimum) << family;
  }
}

}  // namespace
}  // namespace mfasp
