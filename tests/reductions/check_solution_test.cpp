#include "reductions/check_solution.hpp"

#include <gtest/gtest.h>

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "core/any_graph.hpp"
#include "core/text.hpp"
#include "io/stored/save_solution.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/model.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/verify.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/recipe_maps.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

class CheckSolution : public Scratch {
 protected:
  /// Three elements, and a set for each two of them. Any two sets are a least cover.
  static CheckedRecord record(Form form, std::uint64_t shuffle = 1) {
    const Recipe recipe{SetCover{{3, {{0, 1}, {1, 2}, {0, 2}}}}, shuffle};
    return {{.recipe = recipe, .form = form}, maps_of(recipe), Names()};
  }

  /// The file of the stabilizer that stands for the first and the last set.
  [[nodiscard]] std::string image(const CheckedRecord& of, Form form) const {
    save_solution(path("s.json"), of.build(form, default_max_edges).map_forward({0, 2}));
    return read("s.json");
  }

  static CheckedSolution check(const std::string& text, const Subject& subject,
                               const CheckOptions& options = {}) {
    Input input("s.json", text);
    return check_solution(input, subject, options);
  }

  const AnyGraph triangle = NamedGraph{Graph(3, {{0, 1}, {1, 2}, {0, 2}})};
};

TEST_F(CheckSolution, EveryFormAndSubjectGivesTheSameCostAndCover) {
  for (const auto& [written, answered] : {std::pair(Form::listed, Form::listed),
                                          {Form::blocks, Form::blocks},
                                          {Form::blocks, Form::listed}}) {
    SCOPED_TRACE(name_of(written) + ' ' + name_of(answered));
    const CheckedRecord reduction = record(written);
    const AnyGraph graph = reduction.build(written, default_max_edges).graph();
    for (const Subject& subject :
         {Subject{graph, {}}, Subject{{}, reduction}, Subject{graph, reduction}}) {
      const CheckedSolution checked = check(image(reduction, answered), subject);
      EXPECT_EQ(checked.violation, std::nullopt);
      // Theorem 17: n + t |P| / 2, for n = t = 3.
      EXPECT_EQ(checked.cost(), 6);
      EXPECT_EQ(checked.graph.form(), answered);
      ASSERT_EQ(checked.cover.has_value(), subject.record.has_value());
      EXPECT_TRUE(!checked.cover || checked.cover->members == (Members{0, 2}));
    }
  }
}

TEST_F(CheckSolution, ASolutionThatIsNotValidIsNotMappedBack) {
  for (const Form form : {Form::listed, Form::blocks}) {
    const std::string lie = replace_all(image(record(form), form), "\"cost\": 6", "\"cost\": 5");
    const CheckedSolution checked = check(lie, {.record = record(form)});
    EXPECT_EQ(checked.violation, "the file states a cost of 5, but c sums to 6");
    EXPECT_FALSE(checked.cover);

    Input input("s.json", lie);
    EXPECT_TRUE(contains(error_of([&] { (void)valid_solution(input, {.record = record(form)}); }),
                         "s.json: this is not a feasible solution"));
  }
}

TEST_F(CheckSolution, ARecordOfAnotherGraphIsRefused) {
  const CheckedRecord first = record(Form::listed, 1);
  const Subject mixed{first.build(Form::listed, default_max_edges).graph(),
                      record(Form::listed, 2)};
  EXPECT_EQ(error_of([&] { check(image(first, Form::listed), mixed); }),
            "the record describes another graph");
}

TEST_F(CheckSolution, TheLimitOnEdgesHoldsOnlyWhereEdgesMustBeListed) {
  const CheckedRecord blocks = record(Form::blocks);
  EXPECT_FALSE(check(image(blocks, Form::blocks), {.record = blocks}, {.max_edges = 1}).violation);
  EXPECT_TRUE(contains(
      error_of([&] { check(image(blocks, Form::listed), {.record = blocks}, {.max_edges = 1}); }),
      "(limit 1)"));
}

TEST_F(CheckSolution, AMissingWitnessIsComputedButAnIncompleteOneIsAViolation) {
  const CheckedSolution bare =
      check(R"({"c": [["1", "2", 1]], "optimal": true})", {.graph = triangle});
  EXPECT_EQ(bare.violation, std::nullopt);
  EXPECT_FALSE(bare.had_witness);
  EXPECT_TRUE(bare.claims_optimal);
  EXPECT_EQ(std::get<Solution>(bare.solution).matching->size(), 1U);

  EXPECT_EQ(
      check(R"({"c": [["1", "2", 1]], "y": {"1": 1, "2": 1}})", {.graph = triangle}).violation,
      "y has no value for vertex '3'");
}

TEST_F(CheckSolution, AStatedCostMayBeRoundedOnlyIfItHasNoExactDecimal) {
  const auto violation = [&](const char* c, const char* cost) {
    return check(concat(R"({"c": [["1", "2", ")", c, R"("]], "cost": )", cost, '}'),
                 {.graph = triangle})
        .violation;
  };
  EXPECT_EQ(violation("4/3", "1.3333333333"), std::nullopt);
  EXPECT_NE(violation("4/3", "1.3333"), std::nullopt);
  EXPECT_NE(violation("3/2", "1.5000000001"), std::nullopt);
}

TEST_F(CheckSolution, ThePublicFunctionsGiveTheSameVerdicts) {
  const CheckedRecord blocks = record(Form::blocks);
  const Recipe& recipe = blocks.record.recipe;
  EXPECT_EQ(map_back(recipe, true, image(blocks, Form::listed)).members, (Members{0, 2}));
  EXPECT_TRUE(contains(error_of([&] { (void)map_back(recipe, false, R"({"c": []})"); }),
                       "no stabilizer of the reduced graph"));

  const NamedGraph named{triangle.listed()};
  const char* const nearly = R"({"c": [["1", "2", 0.9999999]]})";
  EXPECT_TRUE(verify(named, nearly).violation);
  EXPECT_FALSE(verify(named, nearly, "1e-6").violation);
  EXPECT_TRUE(
      contains(error_of([&] { (void)verify(named, nearly, "-1"); }), "must not be negative"));
}

}  // namespace
}  // namespace mfasp
