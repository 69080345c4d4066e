// What `solve --exact` changes, through the program.
#include <gtest/gtest.h>

#include <string>

#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using ExactFlag = Scratch;

TEST_F(ExactFlag, KeepsCbcOutOfARaceThatItWouldJoin) {
  // No search proves this graph within the limit, so the race outlasts our head start on CBC.
  ok("mfasp generate households hubs=64 degree=4 balanced=1 -o hubs.col");
  const std::string solve = "mfasp solve hubs.col --threads 1 --time-limit 1.5 --stats --json";
  EXPECT_TRUE(contains(ok(solve), R"("search.cbc_runs": 1,)"));
  EXPECT_TRUE(contains(ok(solve + " --exact"), R"("search.cbc_runs": 0,)"));
}

TEST_F(ExactFlag, ProvesTheSameCostInIntegers) {
  ok("mfasp generate gallai-edmonds --tutte 35 --components 70 --singletons 0 --size 3 -p 0.06 "
     "-q 0 --seed 5 -o hubs.col");
  const std::string solve = "mfasp solve hubs.col --threads 1 --stats --json";
  EXPECT_TRUE(contains(ok(solve), R"("cost": 39.5, "lower_bound": 39.5,)"));

  const std::string exact = ok(solve + " --exact");
  EXPECT_TRUE(contains(exact, R"("search.cbc_runs": 0,)"));
  EXPECT_TRUE(contains(exact, R"("cost": 39.5, "lower_bound": 39.5,)"));
  EXPECT_TRUE(contains(exact, R"("proof": "exact")"));
}

}  // namespace

}  // namespace mfasp
