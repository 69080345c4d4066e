// All searches for covers in one race.
#include "solver/search/covering/covering_portfolio.hpp"

#include <gtest/gtest.h>

#include "core/choice.hpp"
#include "core/random.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/race.hpp"
#include "solver/search/worker.hpp"
#include "tests/basics.hpp"
#include "tests/solver/search/covering/alone.hpp"

namespace mfasp {
namespace {

TEST(Covering, AllSearchesAtOnceAgreeWithBruteForce) {
  Random random(4);
  for (int round = 0; round < case_count(300) / 2 && !HasFailure(); ++round) {
    const Covering covering = random_covering(random, 11, random.between(5, 60),
                                              random.between(2, 5), round % 2 == 0 ? 1 : 20);
    const Choice all(covering.weight.size(), 1);
    Incumbent best{all, covering.value(all)};
    race(best, covering_portfolio(covering, Goal::proof),
         {.cores = [] { return 4U; }, .engine = nullptr, .eager = true});
    EXPECT_EQ(best.value, brute_force(covering)) << round;
    EXPECT_EQ(best.exact_bound, best.value) << round;
  }
}

}  // namespace

}  // namespace mfasp
