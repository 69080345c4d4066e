// Which spellings are one name.
#include "io/text/name_table.hpp"

#include <gtest/gtest.h>

#include "core/index.hpp"

namespace mfasp {
namespace {

TEST(NameTable, KeepsANoBreakSpaceButFindsANameWithoutIt) {
  NameTable names;
  const Index unbroken = names.add("San\xC2\xA0Jose");
  const Index plain = names.add("New York");
  EXPECT_EQ(names.find("San Jose"), unbroken);
  EXPECT_EQ(names.find("New\xC2\xA0York"), plain);
  EXPECT_EQ(names.find("San"), no_index);

  const Index twin = names.add("San Jose");
  EXPECT_NE(twin, unbroken);
  EXPECT_EQ(names.find("San Jose"), twin);
  EXPECT_EQ(names.find("San\xC2\xA0Jose"), unbroken);
}

}  // namespace

}  // namespace mfasp
