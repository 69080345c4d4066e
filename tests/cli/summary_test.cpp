#include <gtest/gtest.h>

#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Summary = Scratch;

TEST_F(Summary, CountsTheGraphsThatAnAlgorithmRefuses) {
  // A triangle, a path on three vertices, which is not factor-critical, K4, and K5.
  write("four.g6", "Bw\nBg\nC~\nD~{\n");
  const std::string command = "solve four.g6 --summary --algorithm factor-critical";
  const Row counts = json(command);
  EXPECT_EQ(counts["histogram"], "[[1, 1], [2, 1]]");
  EXPECT_EQ(counts["graphs"] + ' ' + counts["refused"], "4 2");
  EXPECT_TRUE(contains(ok("mfasp " + command + " 2>&1"), "graph 2 is the first to be refused: "));
}

}  // namespace
}  // namespace mfasp
