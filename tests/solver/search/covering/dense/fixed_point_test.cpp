// The small numbers of the dense search, against plain arithmetic in wide ones.
#include "solver/search/covering/dense/fixed_point.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/error.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

TEST(FixedPoint, TheWholeMultipliersOfAllRowsAddUpWithinAProfit) {
  for (Index rows = 1; rows <= tuning::most_dense_side; ++rows) {
    const Index top = whole_multiplier(top_multiplier(rows));
    ASSERT_GE(top, 1U) << rows;
    ASSERT_LE(top, largest_whole_multiplier) << rows;
    ASSERT_LE(top * rows, 65'535U) << rows;
  }
  EXPECT_EQ(whole_multiplier(top_multiplier(2114)), 31);
  EXPECT_EQ(whole_multiplier(top_multiplier(2115)), 30);
}

TEST(FixedPoint, AMultiplierIsRoundedToTheNearestWholeNumber) {
  EXPECT_EQ(whole_multiplier(0), 0);
  EXPECT_EQ(whole_multiplier(127), 0);
  EXPECT_EQ(whole_multiplier(128), 1);
  EXPECT_EQ(whole_multiplier(5 * 256 + 127), 5);
}

TEST(FixedPoint, TheIdentityScaleChangesNothing) {
  for (Multiplier one = 0; one <= Scale::largest_input; ++one) {
    ASSERT_EQ(Scale::identity()(one), one);
  }
}

TEST(FixedPoint, LiftingTakesTheHighestToTheTopOrNearlyFourfold) {
  for (const Index rows : {1U, 5000U, tuning::most_dense_side}) {
    const Multiplier top = top_multiplier(rows);
    for (Multiplier highest = 1; highest <= Scale::largest_input; ++highest) {
      const Scale scale = Scale::lifting(highest, top);
      const int aim = std::min<int>(top, 4 * highest);
      ASSERT_LE(scale(highest), aim) << highest;
      ASSERT_GE(scale(highest), aim - 1) << highest;
      ASSERT_LE(scale(static_cast<Multiplier>(highest - 1)), scale(highest)) << highest;
    }
  }
}

TEST(FixedPoint, AKeyKeepsItsColumnAndNeverUnderratesAnEfficiency) {
  Random random(1);
  const auto any_weight = [&] { return 1 + random.below(Amount{1} << random.below(55)); };
  for (int round = 0; round < 20'000; ++round) {
    const Index columns = random.between(1, tuning::most_dense_side + 32);
    const Amount lightest = any_weight();
    const Amount weight = lightest - 1 + any_weight();
    const auto profit = static_cast<Profit>(round % 4 == 0 ? 65'535 : random.below(65'536));
    const Index column = random.below(columns);

    const KeyFormat format(columns, lightest);
    const Key key = format.key(profit, format.reciprocal(weight), column);
    ASSERT_EQ(format.column(key), column) << round;
    ASSERT_TRUE(Wide{format.efficiency(key)} * weight >= format.scaled(profit)) << round;

    const Key light = format.key(profit, format.reciprocal(lightest), column);
    ASSERT_TRUE(Wide{format.efficiency(light)} * lightest == format.scaled(profit)) << round;
  }
}

TEST(FixedPoint, TooManyColumnsForAKeyAreAnInternalError) {
  EXPECT_THROW(KeyFormat(65'536, 1), InternalError);
}

}  // namespace

}  // namespace mfasp
