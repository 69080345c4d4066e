#include "mfasp/error.hpp"

#include <gtest/gtest.h>

namespace mfasp {
namespace {

TEST(InputError, ItsMessageFollowsFromItsFields) {
  const InputError bare("no such set");
  EXPECT_STREQ(bare.what(), "no such set");

  const InputError full = bare.advising("count from 1").at("a.txt:3").within("b.spec:7");
  EXPECT_EQ(full.place(), "b.spec:7: a.txt:3");
  EXPECT_EQ(full.cause(), "no such set");
  EXPECT_EQ(full.advice(), "count from 1");
  EXPECT_STREQ(full.what(), "b.spec:7: a.txt:3: no such set; count from 1");
}

TEST(InputError, KeepsThePlaceThatItHas) {
  EXPECT_EQ(InputError("cause").at("a.txt:3").at("a.txt").place(), "a.txt:3");
  EXPECT_EQ(InputError("cause").within("b.spec:7").place(), "b.spec:7");
}

}  // namespace
}  // namespace mfasp
