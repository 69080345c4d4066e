// How far CBC is believed, and what becomes of its failures.
#include <gtest/gtest.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <functional>
#include <locale>
#include <optional>
#include <stop_token>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/milp.hpp"
#include "mfasp/error.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/cbc/numerical_risk.hpp"
#include "solver/search/milp_process.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/race.hpp"
#include "tests/basics.hpp"
#include "tests/solver/search/one_row.hpp"

namespace mfasp {
namespace {

std::pair<Incumbent, std::string> by_engine(Amount light, MilpEngine engine) {
  const Portfolio all = one_row(light);
  Incumbent best{{1, 1}, 2 * light + 1};
  const RaceReport report =
      race(best, {.evaluate = all.evaluate, .model = all.model}, {.engine = engine});
  return {best, report.notice};
}

TEST(Cbc, ACrashOrALieOfTheEngineBecomesANoticeAndNoProof) {
  const auto expect_failure = [&](MilpEngine engine, const std::string& cause) {
    const auto [best, notice] = by_engine(1, engine);
    EXPECT_TRUE(contains(notice, cause));
    EXPECT_FALSE(best.proved());
  };
  expect_failure([](const MilpTask&, const TellMilpNews&) { std::raise(SIGKILL); },
                 "CBC was killed by signal 9");
  expect_failure(
      [](const MilpTask&, const TellMilpNews& tell) {
        tell({Choice{0, 0}, 1, true});
      },
      "does not confirm");
  expect_failure(
      [](const MilpTask&, const TellMilpNews& tell) {
        tell({Choice{1, 0}, 2});
      },
      "a solution contradicts");
}

TEST(Cbc, ACrashWithdrawsTheBoundThatTheEngineGaveBefore) {
  const auto [best, notice] = by_engine(5, [](const MilpTask&, const TellMilpNews& tell) {
    tell({std::nullopt, 4});
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    std::raise(SIGKILL);
  });
  EXPECT_TRUE(contains(notice, "killed by signal 9"));
  EXPECT_EQ(best.lower_bound(), -unreachable);
}

TEST(Cbc, AnEngineThatLiedIsNotHeardInTheNextRace) {
  auto [best, notice] = by_engine(5, [](const MilpTask&, const TellMilpNews& tell) {
    tell({Choice{0, 1}, 7});
  });
  ASSERT_EQ(best.value, 6);
  const MilpEngine plausible = [](const MilpTask&, const TellMilpNews& tell) {
    tell({Choice{0, 1}, 6, true});
  };
  const Portfolio all = one_row(5);
  EXPECT_EQ(
      race(best, {.evaluate = all.evaluate, .model = all.model}, {.engine = plausible}).notice,
      notice);
  EXPECT_FALSE(best.proved());
}

TEST(Cbc, WithANumericalRiskItGivesSolutionsAndNoBound) {
  EXPECT_EQ(by_engine(99'999, run_cbc).first.milp_bound, 99'999);
  const auto [best, notice] = by_engine(100'000, run_cbc);
  EXPECT_EQ(best.value, 100'000);
  EXPECT_EQ(best.lower_bound(), -unreachable);
  EXPECT_EQ(notice, "");
}

TEST(Cbc, TheNumericalRiskLiesInEveryKindOfNumber) {
  Milp fine;
  fine.continuous('x', 1000, 1000);
  fine.require({{0, 100'000}}, Milp::Sense::at_least, -100'000);
  EXPECT_EQ(numerical_risk(fine), std::nullopt);
  const auto why = [&](const std::function<void(Milp&)>& change) {
    Milp changed = fine;
    change(changed);
    return numerical_risk(changed).value_or("believed");
  };
  EXPECT_TRUE(contains(why([](Milp& m) { ++m.rows[0].terms[0].factor; }), "number 100,001"));
  EXPECT_TRUE(contains(why([](Milp& m) { --m.rows[0].bound; }), "number 100,001"));
  EXPECT_TRUE(contains(why([](Milp& m) { m.continuous('y', 0, 100'001); }), "number 100,001"));
  EXPECT_TRUE(contains(why([](Milp& m) { m.binary('y', -1); }), "spans 1,000,001 steps"));
}

TEST(Cbc, SolvesWhileOtherThreadsHoldTheLocksOfTheLibraries) {
  std::vector<std::jthread> others;
  for (int count = 0; count < 3; ++count) {
    others.emplace_back([](const std::stop_token& stop) {
      while (!stop.stop_requested()) {
        std::fflush(nullptr);
        const std::vector<char> memory(100'000 + std::locale().name().size());
        EXPECT_EQ(error_of([] { throw InputError("unwinding"); }), "unwinding");
      }
    });
  }
  for (int round = 0; round < case_count(40); ++round) {
    ASSERT_TRUE(by_engine(5, run_cbc).first.proved());
  }
}

}  // namespace

}  // namespace mfasp
