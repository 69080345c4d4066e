#include "core/text.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST(Text, SuggestsOnlyLikelySlips) {
  EXPECT_EQ(suggestion("slove", {"solve", "verify"}), "did you mean 'solve'?");
  EXPECT_EQ(suggestion("banana", {"solve", "verify"}), "");
}

}  // namespace
}  // namespace mfasp
