// Turns on the cores, and how far CBC is believed.
#include <csignal>
#include <locale>
#include <thread>

#include "solver/search/covering/covering.hpp"
#include "solver/search/tuning.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

using Tell = std::function<void(const MilpNews&)>;

/// One row of two variables, which weigh `light` and one more.
Racers one_row(Amount light) {
  Lists rows;
  rows.add_list(std::array{0U, 1U});
  return covering_racers({rows, {light, light + 1}}, Goal::proof);
}

std::pair<Incumbent, std::string> by_engine(Amount light, MilpEngine engine) {
  const Racers all = one_row(light);
  Incumbent best{{1, 1}, 2 * light + 1};
  const RaceReport report =
      race(best, {.evaluate = all.evaluate, .model = all.model}, {.engine = engine});
  return {best, report.notice};
}

TEST(Race, ACrashOrALieOfTheEngineBecomesANoticeAndNoProof) {
  const auto expect_failure = [&](MilpEngine engine, const std::string& cause) {
    const auto [best, notice] = by_engine(1, engine);
    EXPECT_TRUE(contains(notice, cause));
    EXPECT_FALSE(best.proved());
  };
  expect_failure([](const MilpTask&, const Tell&) { std::raise(SIGKILL); },
                 "CBC was killed by signal 9");
  expect_failure(
      [](const MilpTask&, const Tell& tell) {
        tell({Choice{0, 0}, 1, true});
      },
      "does not confirm");
  expect_failure(
      [](const MilpTask&, const Tell& tell) {
        tell({Choice{1, 0}, 2});
      },
      "a solution contradicts");
}

TEST(Race, ACrashWithdrawsTheBoundThatTheEngineGaveBefore) {
  const auto [best, notice] = by_engine(5, [](const MilpTask&, const Tell& tell) {
    tell({std::nullopt, 4});
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    std::raise(SIGKILL);
  });
  EXPECT_TRUE(contains(notice, "killed by signal 9"));
  EXPECT_EQ(best.lower_bound(), -unreachable);
}

TEST(Race, AnEngineThatLiedIsNotHeardInTheNextRace) {
  auto [best, notice] = by_engine(5, [](const MilpTask&, const Tell& tell) {
    tell({Choice{0, 1}, 7});
  });
  ASSERT_EQ(best.value, 6);
  const MilpEngine plausible = [](const MilpTask&, const Tell& tell) {
    tell({Choice{0, 1}, 6, true});
  };
  const Racers all = one_row(5);
  EXPECT_EQ(
      race(best, {.evaluate = all.evaluate, .model = all.model}, {.engine = plausible}).notice,
      notice);
  EXPECT_FALSE(best.proved());
}

TEST(Race, AFaultOfAnExactSearchIsAnInternalErrorAndNoProof) {
  const auto fault_of = [](const std::function<void(Lane&)>& fault) {
    Incumbent best{{0, 1}, 6};
    const Search search = [&](Lane& lane) {
      fault(lane);
      return Ending::exhausted;
    };
    return error_of<InternalError>([&] {
      race(best, {one_row(5).evaluate, {search}}, {.stop = Stop(0.2)});
    });
  };
  EXPECT_TRUE(
      contains(fault_of([](Lane& lane) { lane.bound(7); }), "no lower bound is above a solution"));
  EXPECT_TRUE(contains(fault_of([](Lane& lane) {
                         lane.offer({0, 0}, 0);
                       }),
                       "offers a solution at its value"));
  EXPECT_TRUE(contains(fault_of([](Lane& lane) {
                         lane.offer({1, 1}, 5);
                       }),
                       "offers a solution at its value"));
  EXPECT_TRUE(contains(fault_of([](Lane& lane) {
                         lane.bound(6);
                         lane.offer({1, 0}, 5);
                       }),
                       "no solution is below a lower bound"));
  EXPECT_TRUE(contains(fault_of([](Lane& lane) {
                         while (lane.keep_going(1000)) {
                         }
                       }),
                       "told to stop claims no proof"));
}

TEST(Race, PastTheGateCbcGivesSolutionsAndNoBound) {
  EXPECT_EQ(by_engine(99'999, run_cbc).first.milp_bound, 99'999);
  const auto [best, notice] = by_engine(100'000, run_cbc);
  EXPECT_EQ(best.value, 100'000);
  EXPECT_EQ(best.lower_bound(), -unreachable);
  EXPECT_EQ(notice, "");
}

TEST(Race, TheGateLooksAtEveryKindOfNumber) {
  Milp fine;
  fine.continuous('x', 1000, 1000);
  fine.require({{0, 100'000}}, Milp::Sense::at_least, -100'000);
  EXPECT_EQ(past_the_gate(fine), std::nullopt);
  const auto why = [&](const std::function<void(Milp&)>& change) {
    Milp changed = fine;
    change(changed);
    return past_the_gate(changed).value_or("believed");
  };
  EXPECT_TRUE(contains(why([](Milp& m) { ++m.rows[0].terms[0].factor; }), "number 100,001"));
  EXPECT_TRUE(contains(why([](Milp& m) { --m.rows[0].bound; }), "number 100,001"));
  EXPECT_TRUE(contains(why([](Milp& m) { m.continuous('y', 0, 100'001); }), "number 100,001"));
  EXPECT_TRUE(contains(why([](Milp& m) { m.binary('y', -1); }), "spans 1,000,001 steps"));
}

TEST(Race, OnOneCoreEverySearchGetsATurnAndNoTwoRunAtOnce) {
  std::atomic<int> running = 0;
  std::atomic<int> started = 0;
  const Search search = [&](Lane& lane) {
    for (++started; started < 4; --running) {
      lane.step(tuning::steps_per_look);
      EXPECT_EQ(++running, 1);
    }
    return Ending::exhausted;
  };
  Incumbent best{{1, 0}, 1};
  race(best, {one_row(1).evaluate, {search, search, search, search}}, {.cores = [] { return 1U; }});
  EXPECT_TRUE(best.proved());
}

TEST(Race, ASearchThatEndsWithoutExhaustingProvesNothing) {
  const Search endless = [](Lane& lane) -> Ending {
    for (;;) lane.step(1000);
  };
  Incumbent best{{1, 1}, 3};
  race(best, {one_row(1).evaluate, {[](Lane&) { return Ending::gave_up; }, endless}},
       {.stop = Stop(0.05)});
  EXPECT_FALSE(best.proved());
}

TEST(Race, AnExceptionOnAnotherThreadReachesTheCaller) {
  Incumbent best{{1, 1}, 3};
  const Racers racers{
      one_row(1).evaluate,
      {[](Lane&) { return Ending::gave_up; }, [](Lane&) -> Ending { throw InputError("late"); }}};
  EXPECT_EQ(error_of([&] { race(best, racers, {}); }), "late");
}

TEST(Race, CbcSolvesWhileOtherThreadsHoldTheLocksOfTheLibraries) {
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
  for (int round = 0; round < case_count(40); ++round)
    ASSERT_TRUE(by_engine(5, run_cbc).first.proved());
}

}  // namespace
}  // namespace mfasp
