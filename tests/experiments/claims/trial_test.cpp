// What counts as a violation of a claim, and what does not.
#include "experiments/claims/trial.hpp"

#include <gtest/gtest.h>

#include <cstddef>
#include <vector>

#include "core/ensure.hpp"
#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/findings/report.hpp"
#include "experiments/claims/list.hpp"
#include "experiments/claims/reproduce.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

Claim claim_with(void (*test)(Trial&)) { return {"mine", "Mine", "All is well.", test}; }

Reproduction reproduced(void (*test)(Trial&), const ExperimentSettings& settings = {}) {
  return reproduce({settings, {claim_with(test)}}, [](std::size_t, std::size_t, const char*) {});
}

/// It fails twice on each graph with two vertices or more.
void fails_on_larger_graphs(Trial& trial) {
  for (const Vertex n : {1U, 2U, 3U}) {
    trial.once([&] {
      trial.about({Graph(n, {})});
      trial.expect_at_most(n, 1, "the size");
      trial.expect(n == 1, "a second reason");
    });
  }
}

TEST(Trials, CountAnInstanceOnceAndKeepTheFirstCounterexample) {
  const Finding finding = test_claim(claim_with(fails_on_larger_graphs), {});
  EXPECT_EQ(finding.instances, 3U);
  EXPECT_EQ(finding.violations, 2U);
  EXPECT_EQ(finding.worst.value().value, Fraction(3));
  EXPECT_EQ(std::get<Graph>(finding.example.value().instance).vertex_count(), 2U);
  EXPECT_EQ(finding.example.value().explanation, "the size is 2, above the bound 1");
}

TEST(Trials, KeepTheLargestRatioApartFromTheClosestToItsBound) {
  const auto test = [](Trial& trial) {
    trial.once([&] { trial.expect_at_most(2, 10, "the ratio"); });
    trial.once([&] { trial.expect_at_most(1, 1, "the ratio"); });
  };
  const Finding finding = test_claim(claim_with(test), {});
  EXPECT_EQ(finding.worst.value().value, Fraction(2));
  EXPECT_EQ(finding.closest.value().share(), Fraction(1));
}

TEST(Trials, EndWithAnErrorThatNamesTheClaim) {
  const auto refusing = [](Trial& trial) { trial.once([] { throw InputError("too large"); }); };
  EXPECT_EQ(error_of([&] { (void)reproduced(refusing); }), "while testing mine: too large");

  const auto crashing = [](Trial& trial) { trial.once([] { broken("all is well"); }); };
  EXPECT_EQ(error_of<InternalError>([&] { (void)reproduced(crashing); }),
            "while testing mine: broken invariant: all is well");
}

TEST(Trials, DoNotTakeACrashForTheRefutationOfAMisprint) {
  const TrialSettings crashing{.maps = [](const Recipe&) -> Maps { broken("the maps exist"); }};
  for (const char* name : {"theorem-13-printed", "lemma-16-printed", "mkec-size-printed"}) {
    const Claim claim = claims_named({name}).front();
    EXPECT_TRUE(contains(error_of<InternalError>([&] { (void)test_claim(claim, crashing); }),
                         "the maps exist"));
  }
}

TEST(Trials, WithoutAnInstanceAreAlarming) {
  const Reproduction done = reproduced([](Trial&) {});
  EXPECT_EQ(name_of(done.findings.at(0).verdict()), "untested");
  EXPECT_EQ(done.failed(), std::vector<std::string>{"mine"});
}

TEST(ClaimNames, IgnoreCaseAndPunctuationAndCountOnce) {
  EXPECT_EQ(names_of(claims_named({"Lemma 14", "theorem_2", "lemma-14"})),
            (std::vector<std::string>{"lemma-14", "theorem-2"}));
  EXPECT_TRUE(contains(error_of([] { (void)claims_named({"lema-14"}); }), "mean 'lemma-14'"));
  EXPECT_TRUE(contains(error_of([] { (void)claims_named({"xyz"}); }), "--list"));
}

using FailedClaim = Scratch;

TEST_F(FailedClaim, IsReportedWithACommandThatRunsItAgain) {
  const Reproduction done = reproduced(fails_on_larger_graphs, {.seed = 7, .thorough = true});
  (void)write_findings(done, "typed", path(""));

  const auto line = table("claims.csv").at(0);
  EXPECT_EQ(line["replay"], "mfasp reproduce --claim mine --seed 7 --thorough -o replayed");
  EXPECT_TRUE(contains(read(line["witness"]), "p edge 2 0"));
  EXPECT_TRUE(contains(read("report.html"), "<p class=\"bad\">0 of 1 claim that should hold did."));
}

}  // namespace
}  // namespace mfasp
