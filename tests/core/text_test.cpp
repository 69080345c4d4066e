#include "core/text.hpp"

#include <gtest/gtest.h>

namespace mfasp {
namespace {

TEST(Text, SuggestsOnlyLikelySlips) {
  EXPECT_EQ(suggestion("slove", {"solve", "verify"}), "did you mean 'solve'?");
  EXPECT_EQ(suggestion("banana", {"solve", "verify"}), "");
}

}  // namespace
}  // namespace mfasp
