#include "core/random.hpp"

#include <gtest/gtest.h>

namespace mfasp {
namespace {

TEST(Random, IsSplitMix64) {
  // The first outputs for the state 0 in the reference implementation.
  Random random(0);
  EXPECT_EQ(random.next(), 0xE220A8397B1DCDAFULL);
  EXPECT_EQ(random.next(), 0x6E789E6AA1B965F4ULL);
}

}  // namespace
}  // namespace mfasp
