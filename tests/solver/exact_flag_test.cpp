// What `solve --exact` changes, through the program.
#include <gtest/gtest.h>

#include <string>

#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using ExactFlag = Scratch;

TEST_F(ExactFlag, KeepsCbcOutOfARaceThatItWouldJoin) {
  // The proof takes many times the head start that our searches have on CBC.
  ok("mfasp generate gallai-edmonds --tutte 35 --components 70 --singletons 0 --size 3 -p 0.06 "
     "-q 0 --seed 5 -o hubs.col");
  const std::string solve = "mfasp solve hubs.col --threads 1 --stats --json";

  const std::string usual = ok(solve);
  EXPECT_TRUE(contains(usual, R"("search.cbc_runs": 1,)"));
  EXPECT_TRUE(contains(usual, R"("cost": 39.5, "lower_bound": 39.5,)"));

  const std::string exact = ok(solve + " --exact");
  EXPECT_TRUE(contains(exact, R"("search.cbc_runs": 0,)"));
  EXPECT_TRUE(contains(exact, R"("cost": 39.5, "lower_bound": 39.5,)"));
  EXPECT_TRUE(contains(exact, R"("proof": "exact")"));
}

}  // namespace

}  // namespace mfasp
