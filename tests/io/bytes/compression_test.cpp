// zstd files that its own tools write with other than the default settings.
#include <gtest/gtest.h>

#include <string>

#include "core/text.hpp"
#include "io/text/input.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using namespace std::string_literals;

/// One frame with one block of raw bytes. The window has 2^`window_log` bytes.
std::string zstd_frame(const std::string& text, int window_log) {
  const auto window = static_cast<char>((window_log - 10) << 3);
  const auto last_raw_block = static_cast<char>(text.size() << 3 | 1);
  return concat("\x28\xB5\x2F\xFD\0"s, window, last_raw_block, "\0\0"s, text);
}

std::string text_of(const std::string& bytes) {
  Input input("in", bytes);
  return std::string(input.peek_all());
}

TEST(Zstd, MayStartWithASkippableFrame) {
  for (const char number : {'\x50', '\x5F'}) {
    const std::string skippable = concat(number, "\x2A\x4D\x18\3\0\0\0xyz"s);
    const std::string packed =
        concat(skippable, zstd_frame("a b\n", 10), skippable, zstd_frame("b c\n", 10));
    EXPECT_EQ(text_of(packed), "a b\nb c\n");
    EXPECT_EQ(describe(graph_from(packed)), "a-b b-c");
    EXPECT_TRUE(
        contains(error_of([&] { text_of(packed.substr(0, 9)); }), "the zstd data is truncated"));
  }
}

TEST(Zstd, MayHaveTheWidestWindow) { EXPECT_EQ(text_of(zstd_frame("a b\n", 31)), "a b\n"); }

using ZstdTools = Scratch;

TEST_F(ZstdTools, WriteWhatWeRead) {
  SKIP_WITHOUT("pzstd");
  ok("pzstd -q network.col -o parallel.zst; cat network.col | zstd -q --long=31 > long.zst");
  for (const char* name : {"parallel.zst", "long.zst"}) {
    EXPECT_EQ(text_of(read(name)), read("network.col")) << name;
  }
}

}  // namespace

}  // namespace mfasp
