// The local search by exact neighbourhoods, against the optimum.
#include "solver/search/general/neighbourhoods.hpp"

#include <gtest/gtest.h>

#include "core/amount.hpp"
#include "core/random.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/elimination/elimination_search.hpp"
#include "tests/basics.hpp"
#include "tests/solver/search/kernel_oracle.hpp"

namespace mfasp {
namespace {

TEST(Neighbourhoods, TakeTheWorstStartToTheOptimumOfALongKernelAndProveNothing) {
  Random random(41);
  const int rounds = 1 + case_count(600) / 150;
  Amount missed = 0;
  for (int round = 0; round < rounds; ++round) {
    const Kernel kernel = street_kernel(random, {50, 3, random.between(1, 2), 2});
    const Incumbent exact = run_alone(kernel, search_if_narrow);
    ASSERT_TRUE(exact.proved());

    const Incumbent found = run_alone(kernel, search_neighbourhoods);
    EXPECT_FALSE(found.proved());
    EXPECT_GE(found.value, exact.value);
    missed += found.value - exact.value;
  }
  EXPECT_LE(missed, rounds / 2);
}

}  // namespace
}  // namespace mfasp
