// What holds for every reduction in the list Recipe::problem.
#include "generators/recipe.hpp"

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "core/milp.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "models/kinds/source.hpp"
#include "models/model.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/roundtrip.hpp"
#include "reductions/source_search.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

/// Each variant of each problem, on a triangle or on the sets of its edges.
std::vector<Recipe> all_recipes() {
  std::vector<Recipe> recipes;
  for (const std::string& problem : problem_names()) {
    Recipe recipe = recipe_for(problem);
    if (source_graph(recipe) != nullptr) {
      set_source(recipe, NamedGraph{Graph(3, {{0, 1}, {1, 2}, {0, 2}})});
    } else {
      set_source(recipe, SetSystem{3, {{0, 1}, {1, 2}, {0, 2}}});
    }
    if (k_of(recipe)) set_k(recipe, 2);
    for (const std::string& variant : variant_names(recipe)) {
      set_variant(recipe, variant);
      recipes.push_back(recipe);
    }
  }
  return recipes;
}

TEST(Recipe, VariantNamesFollowTheEnumerators) {
  EXPECT_EQ(variant_name({Mkec()}), "repaired");
  EXPECT_EQ(variant_name({Mkec{.source = {}, .variant = MkecVariant::paper}}), "paper");
  EXPECT_EQ(variant_name({Mkec{.source = {}, .variant = MkecVariant::sparse}}), "sparse");
  EXPECT_EQ(variant_name({SetCover()}), "compact");
  EXPECT_EQ(variant_name({SetCover{{}, SetCoverVariant::paper}}), "paper");
  EXPECT_EQ(variant_name({SetCover{{}, SetCoverVariant::sparse}}), "sparse");
  EXPECT_TRUE(contains(error_of([] { (void)recipe_for("set-cover"); }), "did you mean 'setcover'"));
}

TEST(Recipe, EachSurvivesItsRecordAndItsRoundTripHolds) {
  ASSERT_GE(all_recipes().size(), 6U);
  for (const Recipe& recipe : all_recipes()) {
    SCOPED_TRACE(problem_name(recipe) + ' ' + variant_name(recipe));
    const Maps maps = maps_of(recipe);
    const std::string text =
        record_text({.recipe = recipe, .size = reduced_size(recipe), .forced_sets = maps.forced});
    Input input("record", text);
    const CheckedRecord read = read_checked_record(input);
    EXPECT_EQ(record_text(read.record), text);

    const Trip trip = round_trip(read.maps, {.prune = true});
    EXPECT_EQ(trip.comparison.contradictions, std::vector<std::string>());
    EXPECT_EQ(trip.comparison.cover_ratio, Fraction(1));
  }
}

TEST(Recipe, ALeastCoverIsAPointOfTheSourceModel) {
  for (const Recipe& recipe : all_recipes()) {
    const Maps maps = maps_of(recipe);
    const Members cover = maps.solve_source({}).members;
    const Milp milp = source_model({recipe}, default_max_edges).milp;
    const Values point = values_of(maps, cover);
    ASSERT_EQ(point.size(), milp.columns.size());
    for (const Milp::Row& row : milp.rows) {
      Fraction sum = 0;
      for (const auto [column, factor] : row.terms) sum = sum + point[column] * factor;
      EXPECT_TRUE(sum <= row.bound || row.sense == Milp::Sense::at_least);
      EXPECT_TRUE(sum >= row.bound || row.sense == Milp::Sense::at_most);
    }
  }
}

}  // namespace
}  // namespace mfasp
