// Turns on the cores, and what becomes of a fault in a search.
#include "solver/search/race.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <functional>

#include "core/stop.hpp"
#include "mfasp/error.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"
#include "tests/basics.hpp"
#include "tests/solver/search/one_row.hpp"

namespace mfasp {
namespace {

TEST(Race, AFaultOfAnExactSearchIsAnInternalErrorAndNoProof) {
  const auto fault_of = [](const std::function<void(Worker&)>& fault) {
    Incumbent best{{0, 1}, 6};
    const Search search = [&](Worker& worker) {
      fault(worker);
      return Ending::exhausted;
    };
    return error_of<InternalError>([&] {
      race(best, {one_row(5).evaluate, {search}}, {.stop = Stop(0.2)});
    });
  };
  EXPECT_TRUE(contains(fault_of([](Worker& worker) { worker.bound(7); }),
                       "no lower bound is above a solution"));
  EXPECT_TRUE(contains(fault_of([](Worker& worker) {
                         worker.offer({0, 0}, 0);
                       }),
                       "offers a solution at its value"));
  EXPECT_TRUE(contains(fault_of([](Worker& worker) {
                         worker.offer({1, 1}, 5);
                       }),
                       "offers a solution at its value"));
  EXPECT_TRUE(contains(fault_of([](Worker& worker) {
                         worker.bound(6);
                         worker.offer({1, 0}, 5);
                       }),
                       "no solution is below a lower bound"));
  EXPECT_TRUE(contains(fault_of([](Worker& worker) {
                         while (worker.keep_going(1000)) {
                         }
                       }),
                       "told to stop claims no proof"));
}

TEST(Race, OnOneCoreEverySearchGetsATurnAndNoTwoRunAtOnce) {
  std::atomic<int> running = 0;
  std::atomic<int> started = 0;
  const Search search = [&](Worker& worker) {
    for (++started; started < 4; --running) {
      worker.step(tuning::steps_per_look);
      EXPECT_EQ(++running, 1);
    }
    return Ending::exhausted;
  };
  Incumbent best{{1, 0}, 1};
  race(best, {one_row(1).evaluate, {search, search, search, search}}, {.cores = [] { return 1U; }});
  EXPECT_TRUE(best.proved());
}

TEST(Race, ASearchThatEndsWithoutExhaustingProvesNothing) {
  const Search endless = [](Worker& worker) -> Ending {
    for (;;) worker.step(1000);
  };
  Incumbent best{{1, 1}, 3};
  race(best, {one_row(1).evaluate, {[](Worker&) { return Ending::gave_up; }, endless}},
       {.stop = Stop(0.05)});
  EXPECT_FALSE(best.proved());
}

TEST(Race, AnExceptionOnAnotherThreadReachesTheCaller) {
  Incumbent best{{1, 1}, 3};
  const Portfolio portfolio{one_row(1).evaluate,
                            {[](Worker&) { return Ending::gave_up; },
                             [](Worker&) -> Ending { throw InputError("late"); }}};
  EXPECT_EQ(error_of([&] { race(best, portfolio, {}); }), "late");
}

}  // namespace
}  // namespace mfasp
