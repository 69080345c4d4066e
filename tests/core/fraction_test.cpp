#include "core/fraction.hpp"

#include <gtest/gtest.h>

#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

TEST(Fraction, ReadsAndPrintsExactly) {
  EXPECT_EQ(parse_fraction("0.1") + parse_fraction("2e-1"), Fraction(3, 10));
  EXPECT_EQ(to_string(parse_fraction("-2/6")), "-1/3");
  EXPECT_EQ(to_string(parse_fraction("1.250")), "1.25");
  EXPECT_EQ(to_string(Half{105}), "52.5");
  EXPECT_EQ(to_string(Half{-1}), "-0.5");
  EXPECT_LT(parse_fraction("0.333333333333333333333333"), Fraction(1, 3));
}

TEST(Fraction, RefusesWhatItCannotHold) {
  for (const char* text : {"", "abc", "1/0", "1e", "1e-40", "1e40", "1.2.3", "nan"}) {
    EXPECT_THROW((void)parse_fraction(text), InputError) << text;
  }
  EXPECT_EQ(parse_fraction("1e-40", true), 0);
  EXPECT_THROW((void)(Fraction(exact_limit) * exact_limit), InputError);
}

}  // namespace
}  // namespace mfasp
