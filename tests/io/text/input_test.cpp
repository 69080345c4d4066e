// The strict Input: it changes no byte, and its errors keep place, cause and advice apart.
#include "io/text/input.hpp"

#include <gtest/gtest.h>

#include <string>

#include "io/text/json_reader.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

TEST(Input, TakesEveryByteAsItIs) {
  std::string bytes =
      "\xEF\xBB\xBFno\xC2\xA0"
      "break\r\n";
  for (int byte = 0; byte < 256; ++byte) bytes += static_cast<char>(byte);
  bytes += '\x1A';

  Input input("in", bytes);
  EXPECT_EQ(input.peek_all(), bytes);
  EXPECT_TRUE(input.take_notices().empty());
}

TEST(Input, FailsWithPlaceCauseAndAdvice) {
  Input input("in", "{\n\"a\": 1}");
  const JsonReader json(input);
  try {
    json.blaming(json.member(json.root(), "a"), [] { throw InputError("too small", "raise it"); });
    FAIL();
  } catch (const InputError& error) {
    EXPECT_EQ(error.place(), "in:2");
    EXPECT_EQ(error.cause(), "too small");
    EXPECT_EQ(error.advice(), "raise it");
  }
}

}  // namespace

}  // namespace mfasp
