// Infinite optima, and claims with an infinite end.
#include <gtest/gtest.h>

#include <optional>

#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/validate.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

const Extended infinity = Extended::infinity();
const Extended minus_infinity = Extended::minus_infinity();

/// On one source, whose optimum is x.
Validation validated(const Extended& x, const Built& built, bool maximize = false) {
  const CustomProblem problem{.maximize = maximize,
                              .extended_optimum = [&](const Source&) { return x; }};
  return validate(problem, [&](const Source&) { return built; }, {.only = Source{1}});
}

Built claiming(const ExtendedRange& claim, const Extended& target) {
  return {.extended_range = [=](const Extended&) { return claim; },
          .extended_target = [=] { return target; }};
}

Built mapping_back_to(const std::optional<Fraction>& value) {
  return {.back_value = [=](const Built::SomeStabilizer&) { return value; },
          .extended_range = [](const Extended&) { return ExtendedRange(); }};
}

TEST(Infinity, LiesBeyondEveryFraction) {
  const Fraction huge = Count{1} << 120;
  EXPECT_TRUE(minus_infinity < Extended(huge * -1) && Extended(huge) < infinity);
  EXPECT_TRUE(Extended(Fraction(1, 3)) < Extended(Fraction(1, 2)));
  EXPECT_FALSE(infinity.finite().has_value());
  EXPECT_EQ(to_string(minus_infinity) + to_string(infinity), "-infinf");
}

TEST(Infinity, IsMetOnlyByAnInfiniteOptimum) {
  EXPECT_TRUE(validated(infinity, claiming({infinity, infinity}, infinity)).holds());

  const Validation report = validated(infinity, claiming({infinity, infinity}, Fraction(5)));
  const Counterexample wrong = report.counterexample.value();
  EXPECT_EQ(wrong.reason, "the target's optimum is 5, not inf; the source's is inf");
  EXPECT_TRUE(wrong.extended_expected == infinity);
  EXPECT_EQ(wrong.found, Fraction(5));
  EXPECT_EQ(report.extended_answers.at(infinity), 1U);
  EXPECT_TRUE(report.answers.empty());
}

TEST(Infinity, AsAnEndIsNoBound) {
  EXPECT_TRUE(validated({}, claiming({.low = Fraction(3)}, infinity)).holds());
  EXPECT_FALSE(validated({}, claiming({.high = Fraction(3)}, infinity)).holds());
  EXPECT_FALSE(validated({}, claiming({.low = Fraction(3)}, minus_infinity)).holds());
  EXPECT_TRUE(contains(error_of([] { (void)validated({}, claiming({}, infinity)); }), "1 skipped"));
}

TEST(Infinity, IsNotPassedToAClaimOnFractions) {
  const Built built{.cost = [](const Fraction& x) { return x; }};
  EXPECT_TRUE(contains(error_of([&] { (void)validated(infinity, built); }), "extended_range"));
}

TEST(Infinity, LeavesAMapBackNoSolutionToGive) {
  EXPECT_TRUE(validated(infinity, mapping_back_to({})).holds());
  EXPECT_TRUE(validated(minus_infinity, mapping_back_to({}), true).holds());
  EXPECT_TRUE(contains(validated(infinity, mapping_back_to(4)).counterexample.value().reason,
                       "cannot be better"));
}

TEST(Infinity, IsMissedByEveryMapBackIfTheSourceIsUnbounded) {
  Built built = mapping_back_to(4);
  EXPECT_TRUE(contains(validated(infinity, built, true).answered, "an infinite ratio"));
  EXPECT_FALSE(validated(infinity, mapping_back_to({}), true).holds());

  built.factor = [](const Fraction&, const Fraction&) { return Fraction(2); };
  EXPECT_TRUE(contains(error_of([&] { (void)validated(infinity, built, true); }), "unbounded"));
}

}  // namespace
}  // namespace mfasp
