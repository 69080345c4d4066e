// A spec can leave out the graphs that cost too little.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/fraction.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using MinCost = Scratch;

TEST_F(MinCost, KeepsExactlyTheInstancesThatReachIt) {
  const auto build = [&](const std::string& setting, const std::string& folder) {
    write("my.spec", concat("gnp n=9 p=0.3 reduction=none seed=1..12 ", setting, '\n'));
    return json("corpus build my.spec -o " + folder);
  };
  build("", "all");
  std::vector<std::string> dear;
  for (const Row& row : table("all/manifest.csv")) {
    if (row.number("optimum") >= Fraction(1)) dear.push_back(row["sha256"]);
  }
  ASSERT_TRUE(!dear.empty() && dear.size() < 12);

  // The second folder has all twelve at first.
  for (const std::string folder : {"fresh", "all"}) {
    EXPECT_EQ(build("min_cost=1", folder)["below_min_cost"], concat(12 - dear.size()));
    std::vector<std::string> kept;
    for (const Row& row : table(folder + "/manifest.csv")) kept.push_back(row["sha256"]);
    EXPECT_EQ(kept, dear);
    EXPECT_EQ(ok("ls " + folder + "/instances | wc -l"), concat(dear.size(), '\n'));
  }

  refused("echo steiner n=9 min_cost=1e6 | mfasp corpus build - -o all",
          "no instance is known to reach");
  refused("echo steiner n=9 min_cost=high | mfasp corpus build - -o all", "must be one number");
  EXPECT_EQ(json("corpus check all")["instances"], concat(dear.size()));
}

}  // namespace
}  // namespace mfasp
