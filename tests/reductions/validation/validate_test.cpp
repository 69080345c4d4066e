// The engine, through the public headers.
#include "mfasp/validate.hpp"

#include <gtest/gtest.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/mfasp.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/validation/built_in.hpp"
#include "reductions/validation/cases.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/list.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

const ValidateOptions up_to_five{.seconds = {}, .up_to = 5, .larger = 0};

/// The empty graph costs 0, so this claim fails exactly where `bad` says.
Builder failing_if(const std::function<bool(const Source&)>& bad) {
  return [=](const Source& source) {
    return Built{Graph(),
                 [wrong = bad(source)](const Fraction&) { return Fraction(wrong ? 1 : 0); }};
  };
}

TEST(Validation, ListsEachSourceOnceUpToIsomorphism) {
  const auto counts = [](const std::string& name, Index largest) {
    Sources shapes;
    std::vector<std::size_t> found;
    for (Index size = 1; size <= largest; ++size) {
      found.push_back((shapes = source_problem(name).shapes(shapes, size, {})).size());
    }
    return found;
  };
  // Graphs are OEIS A000088. Set systems are the differences of the bicoloured graphs, A049312 (2,
  // 4, 8, 17, 38, 94, 258, 815), which leaves out isolated elements, less the one without elements.
  EXPECT_EQ(counts("mkec", 8), (std::vector<std::size_t>{1, 2, 4, 11, 34, 156, 1044, 12346}));
  EXPECT_EQ(counts("setcover", 8), (std::vector<std::size_t>{0, 1, 3, 8, 20, 55, 163, 556}));
}

TEST(Validation, TriesTheSmallestSourcesInSeveralNumberings) {
  std::map<Index, std::set<std::string>> seen;
  const auto noting = [&](const Source& source) {
    seen[source.n].insert(to_string(source));
    return false;
  };
  const Validation report =
      validate("mkec", failing_if(noting), {.up_to = 5, .larger = 0, .threads = 1});
  // A graph and its complement have n (n - 1)/2 edges together, and each edge adds a k.
  EXPECT_EQ(seen[3].size(), 8 * 3 / 2U);
  EXPECT_GT(seen[4].size(), 64 * 6 / 2U * 3 / 4);
  EXPECT_EQ(seen[5].size(), 34 * 10 / 2U);
  EXPECT_EQ(report.covered,
            concat(1 + seen[3].size() + seen[4].size() + seen[5].size(),
                   " cases decided, the largest with 5 vertices; tried all 52 graphs with up to 5 "
                   "vertices, every k; 0 larger ones; 0 skipped; 0 open"));

  const auto first_is_isolated = [](const Source& source) {
    return source.n == 6 && !source.edges.empty() && source.edges[0].u > 0;
  };
  EXPECT_FALSE(
      validate("vertex-cover", failing_if(first_is_isolated), {.up_to = 6, .larger = 0}).holds());
}

TEST(Validation, TheSeedFixesTheLargerCases) {
  for (const SourceProblem& problem : source_problems()) {
    const auto listed = [&](std::uint64_t seed) {
      const ValidateOptions options{.up_to = 0, .larger = 500, .seed = seed};
      Cases cases(problem, options, {});
      std::string all;
      while (const auto source = cases.next()) all += to_string(*source);
      return all;
    };
    EXPECT_EQ(listed(4), listed(4));
    EXPECT_NE(listed(4), listed(5));
  }
}

TEST(Validation, ALargeFailureShrinksToALeastOne) {
  const ValidateOptions only_larger{.up_to = 0};
  const auto least = [&](const std::string& problem,
                         const std::function<bool(const Source&)>& bad) {
    const Counterexample wrong =
        validate(problem, failing_if(bad), only_larger).counterexample.value();
    EXPECT_TRUE(wrong.least);
    return to_string(wrong.source);
  };
  EXPECT_EQ(least("mkec", [](const Source& one) { return one.edges.size() > 0; }),
            "2 vertices, edges 0-1, k = 1");
  EXPECT_EQ(least("vertex-cover", [](const Source& one) { return one.n >= 4; }),
            "4 vertices, no edges");
  EXPECT_EQ(least("setcover", [](const Source&) { return true; }), "1 element, sets {0}");
  EXPECT_EQ(least("sat", [](const Source& one) { return one.clauses.size() > 1; }).size(),
            std::string("1 variable, clauses (1) (-1)").size());
}

/// Its optimum is 3,066.5: an element of the Steiner system costs 1, and each of 103 sets 1/2.
Graph hard_graph() {
  return Reduction({SetCover{std::get<SetSystem>(generate("steiner", {{"n", "135"}}).instance),
                             SetCoverVariant::sparse}})
      .graph();
}

TEST(Validation, OpenAndSkippedCasesAreNeverPassed) {
  const Graph hard = hard_graph();
  const Builder some = [&](const Source& source) -> std::optional<Built> {
    if (source.n == 2) return std::nullopt;
    return Built{source.n == 1 ? hard : Graph(),
                 [&source](const Fraction&) { return Fraction(source.n == 1 ? 6133 : 0, 2); }};
  };
  ValidateOptions options{.up_to = 3, .larger = 0, .case_limit = 0.05};
  const Validation report = validate("vertex-cover", some, options);
  EXPECT_EQ(std::tuple(report.cases, report.skipped, report.open), std::tuple(8U, 2U, 1U));
  options.up_to = 2;
  EXPECT_TRUE(contains(error_of([&] { (void)validate("vertex-cover", some, options); }),
                       "no case was decided"));
  EXPECT_TRUE(contains(error_of([&] {
                         (void)validate("vertex-cover", some,
                                        {.time_limit = 0.3, .source = Source{1}});
                       }),
                       "1 open"));
}

TEST(Validation, BoundsDecideAClaimWithoutTheOptimum) {
  const Graph hard = hard_graph();
  const auto validated = [&](const CostRange& claim) {
    const Builder build = [&](const Source&) {
      return Built{.graph = hard, .range = [&](const Fraction&) { return claim; }};
    };
    return validate("vertex-cover", build, {.case_limit = 0.3, .source = Source{1}});
  };
  const Counterexample zero = validated({0, 0}).counterexample.value();
  EXPECT_TRUE(contains(zero.reason, "optimum is at least"));
  EXPECT_EQ(zero.found, Fraction(zero.lower_bound));
  EXPECT_TRUE(contains(validated({9999, {}}).counterexample.value().reason, "not at least 9999"));
  EXPECT_TRUE(validated({1, 9999}).holds());
}

TEST(Validation, ChecksTheMapBackAndItsFactor) {
  const auto checked = [&](const std::function<void(Built&, const Source&)>& change) {
    return validate(
        "mkec",
        [&](const Source& source) {
          Built built = built_from(maps_of(with_source({Mkec()}, source)), 1);
          built.factor = [](const Fraction& f, const Fraction&) { return f * 2; };
          change(built, source);
          return built;
        },
        up_to_five);
  };
  const Validation sound = checked([](Built&, const Source&) {});
  EXPECT_TRUE(sound.holds());
  EXPECT_GT(sound.worst_ratio, Fraction(1));
  const auto kind = [&](const auto& change) { return checked(change).counterexample.value().kind; };
  EXPECT_EQ(kind([](Built& built, const Source&) {
              built.back = [](const auto&) { return Members{0}; };
            }),
            "back");
  EXPECT_EQ(kind([](Built& built, const Source&) {
              built.back = [](const auto&) { return Members{0, 1, 99}; };
            }),
            "back");
  EXPECT_EQ(kind([](Built& built, const Source& source) {
              built.back = [=](const auto&) { return indices(source.n); };
            }),
            "factor");
  // Only a poor stabilizer can refute this one.
  EXPECT_EQ(kind([](Built& built, const Source&) {
              built.factor = [](const auto&, const auto&) { return Fraction(1); };
            }),
            "factor");
}

TEST(Validation, RefusesAReductionThatStatesItsClaimBadly) {
  const auto refusal = [](const Built& built) {
    const Builder build = [&](const Source&) { return built; };
    return error_of([&] { (void)validate("vertex-cover", build, {.source = Source{1}}); });
  };
  const auto same = [](const Fraction& x) { return x; };
  EXPECT_EQ(refusal({}),
            "on the source with 1 vertex, no edges (numbered from 1): a reduction claims either a "
            "cost or a range");
  EXPECT_TRUE(contains(refusal({.cost = same, .factor = [](auto f, auto) { return f; }}),
                       "a factor needs a map back"));
  EXPECT_TRUE(contains(refusal({.cost = same,
                                .back = [](const auto&) { return Members(); },
                                .target = [] { return Fraction(0); }}),
                       "no stabilizer to map back"));
}

TEST(Validation, RefusesOptionsThatItCannotMeet) {
  const auto refusal = [](const SomeProblem& problem, const ValidateOptions& options) {
    const Builder sound = failing_if([](const Source&) { return false; });
    return error_of([&] { (void)validate(problem, sound, options); });
  };
  EXPECT_TRUE(contains(refusal("mkec", {.up_to = 10}), "up to 9 vertices only"));
  EXPECT_TRUE(contains(refusal("mkec", {.seconds = {}}), "how many larger cases"));
  EXPECT_TRUE(contains(refusal("mkec", {.source = Source{2, {{0, 1}}}}), "k must be from 1"));
  EXPECT_TRUE(contains(refusal("sat", {.source = Source{1}}), "at least one clause"));
  EXPECT_TRUE(
      contains(refusal("sat", {.source = Source{.n = 1, .clauses = {{2}}}}), "from 1 to 1"));
  EXPECT_TRUE(contains(refusal(CustomProblem{"own"}, {}), "needs them given"));
  EXPECT_TRUE(contains(refusal(CustomProblem(), {}), "no function for its optimum"));
}

}  // namespace
}  // namespace mfasp
