// The seating, against offering the pieces one by one.
#include "solver/kernel/seating.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "solver/kernel/kernel.hpp"
#include "tests/solver/random_kernels.hpp"

namespace mfasp {
namespace {

TEST(Seating, ManyPricesAtOnceIsGreedy) {
  Random random(14);
  for (int round = 0; round < 200; ++round) {
    Kernel kernel;
    kernel.capacity.assign(random.between(20, 60), 1);
    std::vector<Amount> prices;
    for (Index left = 50; left > 0; --left) {
      kernel.pieces.push_back({1, {}, some_of<SeatId>(random, count_of(kernel.capacity), 1, 6)});
      prices.push_back(random.below(40));
    }
    Seating one_by_one(kernel);
    std::vector<Index> order = indices(prices.size());
    std::ranges::sort(order, std::greater<>(), [&](Index at) { return prices[at]; });
    Amount expected = 0;
    for (const Index& at : order) {
      one_by_one.flow().offer({&at, 1});
      expected += prices[at] * one_by_one.flow().unplaced(at);
    }
    EXPECT_EQ(Seating(kernel).standing_cost(prices), expected);
  }
}

}  // namespace

}  // namespace mfasp
